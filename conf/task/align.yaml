# Write TextGrids for recordings that have only a transcript, to check or correct in Praat.
name: align
