"""Objectives, held-out measures and statistics."""
