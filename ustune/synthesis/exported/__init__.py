"""A tuned voice that speaks any text, and the file into which `task=export` writes it.

`speaker` is the voice, `voice_file` saves and loads it, and `say` is the `ustune-say` command.
Speaking imports neither MLflow, Hydra, numba nor scikit-learn, so that it starts quickly.
"""
