# Report coverage, sub-cost distributions and suspect utterances.
name: inspect
