"""Loads files, runs the dbt project and formats what the marts hold. The rules themselves are SQL."""
