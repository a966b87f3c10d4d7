"""What a run records and shows: its folder, tables, plots, HTML reports and MLflow."""
