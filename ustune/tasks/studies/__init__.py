"""Tasks that replay a paper's study. Each is started by the `experiment=` of its name."""
