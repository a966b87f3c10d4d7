"""The copy of each run in MLflow: sending it there, finding it again, and showing MLflow's UI."""
