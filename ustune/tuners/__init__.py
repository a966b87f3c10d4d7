"""Tuning methods, one a file."""
