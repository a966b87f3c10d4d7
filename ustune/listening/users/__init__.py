"""The options of the `user` group."""
