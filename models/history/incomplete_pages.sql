-- The loaded pages of ERCOT's API whose other pages are missing now.
{{ config(materialized='view', tags='published') }}

{{ missing_pages(raw_relations(['loads', 'pages'])) }}
