"""Confidence intervals, significance tests and regression. Nothing here knows of speech."""
