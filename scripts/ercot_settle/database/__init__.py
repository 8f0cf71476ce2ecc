"""The store, its log of loads, its migrations, and running dbt on it."""
