"""Plots, as functions from findings to figures."""
