"""The options of the `engine` group, and the voices that they open."""
