"""Errors, runs, deadlines, threads and the machine."""
