# A listening test of the runs in task.runs.
name: listen
