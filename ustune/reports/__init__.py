"""Plots and HTML pages, from finished values."""
