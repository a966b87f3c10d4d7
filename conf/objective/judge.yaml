# The judge's score of plain text.
name: judge
