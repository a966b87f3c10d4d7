# A tuned voice as one file, for ustune-say.
name: export
