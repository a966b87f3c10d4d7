"""From a command line to validated configs. Hydra and OmegaConf go no further than this package."""
