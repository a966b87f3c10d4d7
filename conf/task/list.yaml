# Recent runs, with their headline figures.
name: list
