"""Runs the SQL that dbt compiled, without dbt. Nothing here knows settlement."""
