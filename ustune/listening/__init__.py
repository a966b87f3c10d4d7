"""Listeners, the questions they get, and the journal of their answers."""
