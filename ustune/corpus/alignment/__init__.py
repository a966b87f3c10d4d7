"""Phone labels for recordings that have only a transcript."""
