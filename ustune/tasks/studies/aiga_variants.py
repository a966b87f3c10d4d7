"""The variants of `experiment=aiga_ablation`: aiGA's ingredients, and keys of the user's own.

A *variant* is the configured method with one thing changed, and its label says which. Only keys of
`tuner` and `user` may change, as all variants share one voice and one tree of clusters.
`aiga_ablation.py` defines the terms, and `tuners/aiga.py` describes the SVR and PBIL.
"""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from ustune.base.settings import Settings, merged
from ustune.tasks.config import Config, validate


class Variant(Settings):
    """Keys of `tuner` and `user` to change, and whether units are clustered."""

    tuner: dict[str, Any] = {}
    user: dict[str, Any] = {}
    clustered: bool = True

    @classmethod
    def _hint(cls, key: str) -> str:
        return (
            "An ablation can change keys of tuner and user, such as tuner.population. For another, "
            "sweep the whole study with -m."
        )

    def of(self, config: Config) -> Config:
        """Return the config with this variant's changes."""
        tuner = merged(config.tuner.as_dict(), self.tuner)
        return validate(dict(config, tuner=tuner, user=merged(config.user.as_dict(), self.user)))


class Described(NamedTuple):
    """A variant, with what it does as the subject of a sentence."""

    variant: Variant
    subject: str


INGREDIENTS = {
    "no SVR": Described(
        Variant(tuner={"svr": {"enabled": False}}),
        "Leaving out the SVR, which predicts how the listener would rank new weights,",
    ),
    "linear SVR": Described(
        Variant(tuner={"svr": {"kernel": "linear"}}),
        "Giving the SVR a linear kernel",
    ),
    "no PBIL": Described(
        Variant(tuner={"pbil": {"enabled": False}}),
        "Leaving out PBIL, which searches the SVR for good weights,",
    ),
    "no SVR or PBIL": Described(
        Variant(tuner={"svr": {"enabled": False}, "pbil": {"enabled": False}}),
        "Drawing new weights at random, with neither SVR nor PBIL,",
    ),
    "strict kappa filter": Described(
        Variant(tuner={"kappa_filter": True}),
        "Discarding every test in which the listener contradicted themselves",
    ),
    "no kappa weighting": Described(
        Variant(tuner={"weigh_tests": False}),
        "Counting every test alike, however consistent its answers,",
    ),
    "no reliability weighting": Described(
        Variant(tuner={"weigh_listeners": False}),
        "Counting every listener alike, even one who seems to guess,",
    ),
    "one phrase a test": Described(
        Variant(tuner={"phrases_per_test": 1}), "Holding each listener's test on one phrase"
    ),
    "the mean as pattern": Described(
        Variant(tuner={"pattern": "mean"}),
        "Returning the mean of the weights that were heard, leaning to the fittest,",
    ),
    "the paper's pattern": Described(
        Variant(tuner={"pattern": "typical"}),
        "Returning the most typical of the fittest weights, as the paper does,",
    ),
    "no certainty stop": Described(
        Variant(tuner={"certainty_stop": False}), "Keeping the ties with which a test ends"
    ),
    "no clustering": Described(
        Variant(clustered=False),
        "Tuning one weight vector for all clusters, with as many answers,",
    ),
}
"""The built-in variants, by their labels."""


def by_value(keys: Mapping[str, Any], path: str = "") -> Iterator[tuple[str, dict[str, Any]]]:
    """Yield a label and the nested changes for each value of each key.

    Examples:
        >>> from ustune.tasks.studies.aiga_variants import by_value
        >>> dict(by_value({"user": {"tie": [0, 1]}}))
        {'user.tie=0': {'user': {'tie': 0}}, 'user.tie=1': {'user': {'tie': 1}}}
    """
    for key, values in keys.items():
        if isinstance(values, Mapping):
            for label, changes in by_value(values, f"{path}{key}."):
                yield label, {key: changes}
        else:
            for value in values if isinstance(values, list | tuple) else [values]:
                yield f"{path}{key}={_as_typed(value)}", {key: value}


def _as_typed(value: object) -> str:
    if isinstance(value, list | tuple):
        return f"[{','.join(map(_as_typed, value))}]"
    return (
        str(value).lower() if isinstance(value, bool) else "null" if value is None else str(value)
    )
