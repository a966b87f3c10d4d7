"""The options of the `user` config group, which says who answers listening tests."""
