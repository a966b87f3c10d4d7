# One HTML report on task.runs, or on the latest sweep.
name: compare
