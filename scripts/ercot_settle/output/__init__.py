"""What the commands print and write, from the marts."""
