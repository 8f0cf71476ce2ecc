"""From checked rows to the raw tables and their log."""
