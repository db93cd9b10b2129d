"""A checked pair, and a checked average."""
