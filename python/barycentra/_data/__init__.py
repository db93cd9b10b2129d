"""Distributions, checked arrays, labels and their alignment."""
