"""A fitted cost function and its weights as plain JSON values, and back again.

The description goes into an exported voice. `task=export` also writes it to `cost.json`, for people
who rebuild the cost in their own engine. A *term* of the cost is one sub-cost (a raw distance x)
with its *scale*: the fitted function that normalizes x. A *group* is a set of unit types that share
one weight vector.
"""

from functools import partial
from typing import Any, TypeVar

import numpy as np

from ustune.base.arrays import Floats
from ustune.base.errors import UstuneError
from ustune.base.settings import Component
from ustune.synthesis.selection.cost import CostFunction, Term
from ustune.synthesis.selection.mappings import Mapping
from ustune.synthesis.selection.normalization import Curve
from ustune.synthesis.selection.subcosts import JoinSubCost, SubCost
from ustune.synthesis.selection.weights import WeightTable

_MEASURES = {
    "pitch": "cents above 1 Hz, interpolated where unvoiced",
    "energy": "dB of full scale, under a 25 ms Hann window",
    "duration": "seconds, not counting pauses",
    "MFCC": "12 from 40 HTK mel bands at 16 kHz, scaled so that their Euclidean distance is in dB",
}
_SCALES: dict[str, type[Curve] | type[Mapping]] = {"curve": Curve, "fitted": Mapping}
_PATH_COST = (
    "The sum over positions of (the weighted sum of the sub-costs)^norm. A sub-cost is its formula "
    "of the distance x, or 0 where it does not apply. Units that were recorded in a row join at no "
    "cost. A join takes the weights of the unit that it leads to."
)


def describe_cost(cost: CostFunction, weights: WeightTable) -> dict[str, Any]:
    """Return all that is needed to compute the cost, with explanations for a human reader.

    Raises:
        UstuneError: If a sub-cost or normalization is the user's own code, which data cannot hold.
    """
    return {
        "path_cost": _PATH_COST,
        "norm": cost.norm,
        "half_phones": cost.half_phones,
        "measures": _MEASURES,
        "subcosts": [_described(term, weights) for term in cost.terms],
        "groups": dict(weights.assignment),
    }


def _described(term: Term, weights: WeightTable) -> dict[str, Any]:
    subcost, scale = term.subcost, term.scale
    if "_target_" in subcost.as_dict() or not isinstance(scale, Curve | Mapping):
        raise UstuneError(
            f"cost: {term.name} or its normalization is code, as your own is, but a voice holds "
            "only data. task=synthesize task.text=... can still speak with it."
        )
    kind = "curve" if isinstance(scale, Curve) else "fitted"
    statistics = getattr(term.distance, "keywords", {})  # a fitted distance is a `partial`
    first_paragraph = (type(subcost).__doc__ or "").partition("\n\n")[0]
    return {
        "name": term.name,
        "kind": "join" if isinstance(subcost, JoinSubCost) else "target",
        "definition": " ".join(first_paragraph.split()),
        "weights": {group: vector[term.name] for group, vector in weights.as_dict().items()},
        "normalization": {"kind": kind, "formula": scale.formula, "scale": scale.as_dict()},
        "settings": subcost.as_dict(),
        "statistics": {key: _listed(value) for key, value in statistics.items()},
    }


def _listed(statistic: Floats | float) -> object:
    """Return a statistic for JSON. Large tables are mostly zeros, so only other rows are listed."""
    if not isinstance(statistic, np.ndarray):
        return statistic
    rows = statistic.reshape(-1, statistic.shape[-1])
    filled = {str(n): rows[n].tolist() for n in np.flatnonzero(rows.any(axis=1))}
    return {"shape": statistic.shape, "type": statistic.dtype.name, "rows": filled}


def _restored(statistic: Any) -> object:
    """Undo `_listed`."""
    if not isinstance(statistic, dict):
        return float(statistic)
    dtype = {"float32": np.float32, "float64": np.float64}[statistic["type"]]
    array = np.zeros(statistic["shape"], dtype)
    if rows := statistic["rows"]:
        array.reshape(-1, array.shape[-1])[list(map(int, rows))] = list(rows.values())
    return array


def restore_cost(described: dict[str, Any]) -> tuple[CostFunction, WeightTable]:
    """Return the cost and the weights that `describe_cost` described."""
    terms: dict[str, list[Term]] = {"target": [], "join": []}
    for each in described["subcosts"]:
        subcost = built_in(SubCost, each["settings"])  # type: ignore[type-abstract]
        statistics = {key: _restored(value) for key, value in each["statistics"].items()}
        distance = partial(subcost.distance, **statistics)
        kind, values = _SCALES[each["normalization"]["kind"]], each["normalization"]["scale"]
        scale = kind.model_validate(values | {"subcost": subcost} if kind is Mapping else values)
        terms[each["kind"]].append(Term(subcost, distance, scale, np.zeros(1)))
    norm, half_phones = int(described["norm"]), bool(described.get("half_phones"))
    cost = CostFunction(tuple(terms["target"]), tuple(terms["join"]), norm, half_phones)
    weights = [each["weights"] for each in described["subcosts"]]
    vectors = {group: np.array([each[group] for each in weights], float) for group in weights[0]}
    return cost, WeightTable(cost.names, vectors, described["groups"])


Option = TypeVar("Option", bound=Component)


def built_in(base: type[Option], settings: dict[str, Any]) -> Option:
    """Return the built-in option that the settings name. A file must never cause an import."""
    if "_target_" in settings or settings["name"] not in base.options:
        name = settings.get("_target_", settings["name"])
        raise ValueError(f"it asks for {name}, which is not built in")
    return base.model_validate(dict(settings))
