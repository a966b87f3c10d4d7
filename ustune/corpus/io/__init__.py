"""Readers of a corpus's files: labels, transcripts, and the folder that pairs them."""
