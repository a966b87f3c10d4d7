"""Grouping units: the phonetic tree over weights, and perceptual clustering."""
