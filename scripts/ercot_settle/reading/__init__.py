"""From paths to checked rows."""
