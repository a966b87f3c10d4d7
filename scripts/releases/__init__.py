"""Holding the working tree to what earlier releases did."""
