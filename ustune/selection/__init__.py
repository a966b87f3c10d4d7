"""Sub-costs, lattices, the Viterbi search and waveforms."""
