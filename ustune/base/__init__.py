"""General tools that every other package may use: settings, errors, files, threads, other
programs, the terminal and statistics. Nothing here knows of speech.
"""
