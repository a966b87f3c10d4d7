# Each sentence is held out once.
name: crossval
