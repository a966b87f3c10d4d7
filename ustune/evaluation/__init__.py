"""Measures, objectives and the held-out split."""
