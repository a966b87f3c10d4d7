"""Intervals and tests. Nothing here knows of speech."""
