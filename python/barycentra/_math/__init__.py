"""Linear programs, rounding, and small numerics."""
