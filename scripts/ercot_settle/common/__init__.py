"""Plumbing that knows nothing of settlement."""
