"""What a run shows of each kind of result: its metrics, tables, plots and report."""
