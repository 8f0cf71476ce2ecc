"""What ERCOT bills, when, and what the user disputed."""
