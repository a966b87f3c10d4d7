"""Runs, their files and plots. The only code that imports MLflow."""
