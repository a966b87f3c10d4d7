# The analysis of a table of people's answers, in task.path.
name: ratings
