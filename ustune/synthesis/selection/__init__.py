"""Targets, sub-costs, lattices and the Viterbi search."""
