"""Other synthesisers, tuned through their own parameters."""
