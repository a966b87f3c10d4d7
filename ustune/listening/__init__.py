"""Listening tests: their stimuli and questions, who answers them, and what the answers show.

Start at `protocol`, which defines a test, and `panel`, through which a run holds one.
"""
