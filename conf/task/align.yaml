# Write TextGrids for recordings that have only a transcript, in task.language.
name: align
