# The answers in user.path: a run's folder, a journal or a CSV file.
name: recorded
