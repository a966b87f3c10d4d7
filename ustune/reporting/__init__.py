"""What a run records and shows: its folder, tables, plots, HTML reports and MLflow.

A run is one execution of a task, such as tuning. Start with `run.Run`, through which a task writes
its folder, and `result.Result`, which is what a finished run returns.
"""
