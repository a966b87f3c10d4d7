"""A tuned voice that says any text, and its file. It needs neither MLflow nor Hydra."""
