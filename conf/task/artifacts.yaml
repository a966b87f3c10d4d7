# A report on outlying costs, with their sound, their causes and a block list.
name: artifacts
