"""Plots, each a function from data to a Matplotlib figure. None of them writes a file."""
