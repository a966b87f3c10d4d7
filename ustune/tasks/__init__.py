"""One file per task, each the recipe of an experiment."""
