-- The loaded pages of ERCOT's API whose other pages are missing now.
{{ missing_pages(raw_relations(['loads', 'pages'])) }}
