"""The config of a run, and the steps that tasks share."""
