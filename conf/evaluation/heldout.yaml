# One set of sentences is kept out of everything and judges the result.
name: heldout
