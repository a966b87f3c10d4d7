"""The options of the `judge` config group: predictors of listeners' opinion scores."""
