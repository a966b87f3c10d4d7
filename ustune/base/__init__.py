"""General tools that every other package may use: settings, errors, files, threads, other
programs, workers and the terminal. Nothing here knows of speech.
"""
