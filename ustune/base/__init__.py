"""General tools that every other package may use: settings, errors, files, the disk cache,
threads, other programs, workers and the terminal. Nothing here knows of speech.
"""
