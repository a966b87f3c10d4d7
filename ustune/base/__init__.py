"""Settings, errors, files and the terminal. Nothing here knows of speech."""
