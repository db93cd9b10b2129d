"""A folder per family of solvers, and what they share."""
