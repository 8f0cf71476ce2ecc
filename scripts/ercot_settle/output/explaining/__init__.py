"""A charge as a tree of the values that its run stored."""
