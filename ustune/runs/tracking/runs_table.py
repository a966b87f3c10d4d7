"""Which runs a list of runs has, and its columns: in MLflow, the terminal and a notebook alike."""

UTILITY_TASKS = (
    "sweep",
    "inspect",
    "synthesize",
    "compare",
    "export",
    "align",
    "listen",
    "ratings",
    "variant",
)
"""Tasks that tune nothing, and an ablation's variants. Lists of runs leave them out by default."""
PARAMS = ("tuner", "corpus", "normalization", "seed")
"""The config keys that a list of runs shows as columns."""
MAIN_METRICS = ("heldout/vs_untuned", "heldout/objective", "heldout/mos", "heldout/regret")
"""The metrics that it shows."""
