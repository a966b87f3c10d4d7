"""A run as it is stored: its folder, its result, migrations, finding it, and its copy in MLflow."""
