"""The Bayesian tuner's model on one person's real answers, against random questions.

Usage: python -m scripts.replay_gait FOLDER

The folder holds gait_answers.json and gait_settings.json: all 1,225 pairs of 50 settings of a
robot's gait (Shvartsman, Letham, Bakshy and Keeley, 2024). It is not speech.
"""

import json
import sys
from pathlib import Path

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.terminal import show_table
from ustune.listening.preference.model import AnswerModel, Comparison, IndependentPrior, infer
from ustune.statistics.intervals import mean_interval
from ustune.synthesis.selection.space import ParameterSpace
from ustune.tuners.bayes import Bayes
from ustune.tuners.shared.candidate_set import ParameterCandidateSet

_SEEDS, _CHECKPOINTS = 100, (15, 30, 45)


def replay(features: Floats, won: Floats, is_chosen: bool, seed: int) -> list[float]:
    """The regret of the favourite setting, by the share of all its pairs that each one won."""
    rng, tuner = np.random.default_rng(seed), Bayes()
    hypotheses = [IndependentPrior(np.full(features.shape[1], tuner.sensitivity))]
    wins, regrets = won.sum(axis=1), []
    pairs = rng.permutation(np.transpose(np.triu_indices(len(won), 1)))
    comparisons: list[Comparison] = []
    belief = infer(hypotheses, comparisons)
    for number in range(1, max(_CHECKPOINTS) + 1):
        differences = features[pairs[:, 0]] - features[pairs[:, 1]]
        answers = AnswerModel.fitting([each.preference for each in comparisons], tuner.lapse)
        asked = (
            belief.knowledge_gradient(differences, features, answers).argmax()
            if is_chosen and number > 1
            else 0
        )
        comparisons.append(Comparison(differences[asked], int(won[*pairs[asked]]), tuner.lapse))
        pairs, belief = np.delete(pairs, asked, axis=0), infer(hypotheses, comparisons)
        if number in _CHECKPOINTS:
            regrets.append((wins.max() - wins[np.argmax(features @ belief.mean)]) / wins.max())
    return regrets


def main(folder: Path) -> None:
    given = json.loads((folder / "gait_answers.json").read_text())
    settings = np.array(list(json.loads((folder / "gait_settings.json").read_text()).values()))
    won = np.zeros((len(settings), len(settings)))
    won[*np.transpose(given["X"])] = np.where(np.ravel(given["Y"]) == 1, 1, -1)
    won -= won.T
    unset = np.full(3, np.nan)
    space = ParameterSpace(
        ("a", "b", "c"), settings.min(0), settings.max(0), np.zeros(3, bool), unset
    )
    features = ParameterCandidateSet([], space, 1, np.random.default_rng(0)).features(settings)
    found = {
        name: np.array([replay(features, won, name == "chosen", seed) for seed in range(_SEEDS)])
        for name in ("chosen", "random")
    }
    found["chosen - random"] = found["chosen"] - found["random"]
    rows = [
        {
            "Questions": name,
            **{f"After {n}": mean_interval(x) for n, x in zip(_CHECKPOINTS, each.T, strict=True)},
        }
        for name, each in found.items()
    ]
    show_table(rows, f"Regret over {_SEEDS} replays")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
