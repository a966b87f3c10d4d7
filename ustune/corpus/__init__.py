"""Audio and labels, analysed into an immutable inventory of units."""
