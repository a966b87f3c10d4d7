# Your own program.
name: command
