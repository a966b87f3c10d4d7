"""The cost function of unit selection, without its weights.

`Cost` is the config: which sub-costs to use. `fit_cost` turns it into a `CostFunction`, with one
`Term` for each sub-cost: its raw distance, and a scale that makes it comparable with the others. A
`Lattice` evaluates the terms once for a sentence's candidates, and the weights come in only with
the search. For targets t_i and selected units u_i, a path costs

    sum_i (sum_j w_j C_j(t_i, u_i) + sum_k w_k C_k(u_(i-1), u_i)) ^ norm

over the target sub-costs j and the join sub-costs k. With a norm of 1, these are equations 1 to 3
of Alías, Formiga and Llorà (2011).
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Any

import numpy as np
from pydantic import Field, field_validator

from ustune.base.arrays import Floats
from ustune.base.errors import UstuneError
from ustune.base.kernels import uses_kernels
from ustune.base.settings import Component, OneOrMore, Text
from ustune.corpus.units import Units
from ustune.synthesis.selection.normalization import Normalization, Scale
from ustune.synthesis.selection.pool import Candidates, Pool
from ustune.synthesis.selection.preselection import ByContext, Preselection
from ustune.synthesis.selection.subcosts import Distance, JoinSubCost, SubCost, needs_spectrum_error
from ustune.synthesis.selection.target import Target

_SAMPLED_PAIRS = 20_000
_SATURATED = 0.99
"""A sub-cost that is bounded by 1 counts as saturated if its median lies above this."""
_ALIAS2011: Any = ("DurL.T", "DurR.T", "Ene.T", "Pit.T", "Ene.C", "Mel.C", "Pit.C")


class Cost(Component):
    """Which sub-costs make up the cost function, and how candidates are preselected."""

    name: Text = "alias2011"
    subcosts: Annotated[tuple[SubCost, ...], OneOrMore] = Field(_ALIAS2011, validate_default=True)
    """Built-in names such as `Pit.T`, or import paths of your own classes."""
    norm: int = Field(1, ge=1, le=8)
    """A path costs the sum of its positions' costs to this power. Above 1, bad spots count more."""
    preselection: Preselection = ByContext()
    """How candidates are pruned before the search: `context`, `clear` or `perceptual_tree`."""
    half_phones: bool = False
    """Whether each half-phone is selected by itself, so that a join may fall between two phones as
    well as in the middle of one. It takes twice the time and memory."""

    @field_validator("subcosts")
    @classmethod
    def _targets_first(cls, subcosts: tuple[SubCost, ...]) -> tuple[SubCost, ...]:
        names = [subcost.name for subcost in subcosts]
        if len(names) < 2:
            raise ValueError("it takes at least two sub-costs to have weights")
        if repeated := [name for name in names if names.count(name) > 1]:
            raise ValueError(f"'{repeated[0]}' is listed twice")
        return tuple(sorted(subcosts, key=lambda subcost: isinstance(subcost, JoinSubCost)))

    @property
    def names(self) -> tuple[str, ...]:
        """The sub-costs' names, in the order of a weight vector: target sub-costs first."""
        return tuple(subcost.name for subcost in self.subcosts)


@dataclass(frozen=True, eq=False)
class Term:
    """A term is one sub-cost fitted to a corpus. Its value is `scale(distance(first, second))`."""

    subcost: SubCost
    distance: Distance
    scale: Scale
    sample: Floats
    """Raw distances of random pairs of training units, where the sub-cost applies."""
    lacking: Sequence[str] = ()
    """Those of its linguistic features that the corpus's labels do not hold."""

    @property
    def name(self) -> str:
        return self.subcost.name

    @property
    def defect(self) -> str | None:
        """A warning that says why this sub-cost cannot tell candidates apart, or None if it can."""
        costs = self.scale(self.sample)
        if self.lacking:
            feature = self.lacking[0].replace("_", " ")
            return f"The labels hold no {feature}, so {self.name} has no effect."
        if np.ptp(costs) == 0 and not self.subcost.undivided.is_constant:
            return f"{self.name} is constant, so its weight has no effect."
        # A match of symbols has few values, and may rightly be 1 for most pairs.
        if _SATURATED < np.median(costs) <= costs.max() <= 1 and len(np.unique(costs)) > 10:
            return (
                f"{self.name} is saturated (median {np.median(costs):.3f}), so it hardly tells "
                "candidates apart. Try normalization.scale=rms."
            )
        return None


@dataclass(frozen=True, eq=False)
class CostFunction:
    """A cost function holds the fitted terms, and the power of each position's weighted sum."""

    target_terms: tuple[Term, ...]
    join_terms: tuple[Term, ...]
    norm: int = 1
    half_phones: bool = False

    @property
    def terms(self) -> tuple[Term, ...]:
        """All terms, in the order of a weight vector."""
        return self.target_terms + self.join_terms

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(term.name for term in self.terms)

    @property
    def join_columns(self) -> int:
        """How many columns `undivided_join_costs` has."""
        return len(set(self._first_alike))

    def candidates(self, pool: Pool, target: Target, limit: int) -> Candidates:
        """Return the pool's candidates for a target, in the size of unit that this cost is for."""
        return (pool.half_phone_candidates if self.half_phones else pool.candidates)(target, limit)

    def check_works_without_spectrum(self, recorded: Units, predicted: Units) -> None:
        """Refuse a sub-cost that needs the target's spectrum. Users' own do not declare that.

        Args:
            recorded: Some units of the corpus.
            predicted: The same units with predicted prosody, whose MFCC are NaN.

        Raises:
            UstuneError: If a target sub-cost applies to the first, but never to the second.
        """
        for term in self.target_terms:
            applies = np.isfinite(term.distance(recorded, recorded)).any()
            still_applies = np.isfinite(term.distance(predicted, recorded)).any()
            if applies and not still_applies:
                raise needs_spectrum_error(term.name)

    def target_costs(self, targets: Units, candidates: Units) -> Floats:
        """Return the unweighted sub-costs, in float32: (*broadcast shape, target sub-costs)."""
        return _stacked(self.target_terms, targets, candidates)

    def join_costs(self, left: Units, right: Units) -> Floats:
        """Return the unweighted sub-costs, in float32: (*broadcast shape, join sub-costs).

        They are all 0 where the two units were recorded in a row.
        """
        costs = self.undivided_join_costs(left, right)
        if (shares := self.join_shares(left, right)) is None:
            return costs
        return np.asarray(np.einsum("...su,...u->...s", shares, costs))

    def undivided_join_costs(self, left: Units, right: Units) -> Floats:
        """Like `join_costs`, but with one column for all the shares of one sub-cost."""
        firsts = np.unique(self._first_alike)
        costs = _stacked([self.join_terms[n] for n in firsts], left, right)
        costs[left.precedes(right)] = 0
        return costs

    def join_shares(self, left: Units, right: Units) -> Floats | None:
        """Return the matrices that turn `undivided_join_costs` into `join_costs`.

        Returns:
            Shape (*broadcast shape, join sub-costs, columns), or None if no sub-cost is a share.
        """
        if all(term.subcost.undivided is term.subcost for term in self.join_terms):
            return None
        firsts, columns = np.unique(self._first_alike, return_inverse=True)
        shape = np.broadcast_shapes(left.first.shape, right.first.shape)
        shares = np.zeros((*shape, len(columns), len(firsts)), np.float32)
        for row, (term, column) in enumerate(zip(self.join_terms, columns, strict=True)):
            shares[..., row, column] = term.subcost.share(left, right)
        return shares

    @cached_property
    def _first_alike(self) -> list[int]:
        """For each join term, the first that has the same distance and scale."""
        keys = [(term.subcost.undivided, term.scale) for term in self.join_terms]
        return [keys.index(key) for key in keys]


def _stacked(terms: Sequence[Term], first: Units, second: Units) -> Floats:
    shape = np.broadcast_shapes(first.first.shape, second.first.shape)
    if uses_kernels():
        costs = np.empty((*shape, len(terms)), np.float32)
    else:  # NumPy is faster where each sub-cost lies in one block of memory
        costs = np.moveaxis(np.empty((len(terms), *shape), np.float32), 0, -1)
    for column, term in enumerate(terms):
        # fmax turns "does not apply" (NaN) into no cost.
        np.fmax(term.scale(term.distance(first, second)), 0, out=costs[..., column])
    return costs


def fit_cost(cost: Cost, normalization: Normalization, pool: Pool) -> CostFunction:
    """Fit each sub-cost and its scale, on random pairs such as selection would meet in the pool.

    Raises:
        UstuneError: If the corpus is too small, or a user's sub-cost breaks its contract.
    """
    target_pairs, join_pairs = pool.sample_pairs(_SAMPLED_PAIRS)
    subcosts = [normalization.choose(each) for each in cost.subcosts]

    def fit(subcost: SubCost, pairs: tuple[Units, Units]) -> Term:
        distance = normalization.distance_of(subcost, pool)
        sample = _sampled(subcost.name, distance, *pairs)
        lacking = [each for each in subcost.features if each in pool.inventory.linguistics.lacking]
        return Term(subcost, distance, normalization.scale_of(subcost, sample), sample, lacking)

    targets = [fit(each, target_pairs) for each in subcosts if not isinstance(each, JoinSubCost)]
    joins = [fit(each, join_pairs) for each in subcosts if isinstance(each, JoinSubCost)]
    return CostFunction(tuple(targets), tuple(joins), cost.norm, cost.half_phones)


def _sampled(name: str, distance: Distance, first: Units, second: Units) -> Floats:
    """Return the pairs' distances where the sub-cost applies, or one 0 if it never does."""
    distances = np.asarray(distance(first, second), np.float64)
    if distances.shape != first.first.shape:
        raise UstuneError(
            f"cost.subcosts: {name} gave shape {distances.shape} for units of shape "
            f"{first.first.shape}. It must give one distance per pair."
        )
    applying = distances[~np.isnan(distances)]
    if np.isinf(applying).any() or (applying < 0).any():
        raise UstuneError(f"cost.subcosts: {name} gave a negative or infinite distance.")
    return applying if len(applying) else np.zeros(1)
