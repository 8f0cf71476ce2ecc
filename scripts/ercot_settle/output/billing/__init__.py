"""ERCOT's bills beside ours: differences, their causes, disputes and the close."""
