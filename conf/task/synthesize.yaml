# Write sentences with the weights of task.run.
name: synthesize
