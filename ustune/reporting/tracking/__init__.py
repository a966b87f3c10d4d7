"""A run's folder, and its copy in MLflow."""
