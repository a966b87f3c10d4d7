"""`user=simulated`: listeners who answer from a hidden utility function, to test the tuners.

They judge the units that were selected, never the weights that selected them. The cost at one
position is the sum of its *faults*, by default the sub-costs, times the listener's hidden weights.
The utility of a stimulus is minus the mean of those costs, or minus their 4-norm. The answer to a
pair is the sign of

    (utility 1 - utility 2) / spread + noise 1 - noise 2 + position bias

or 0 where that is within `tie` of 0. The spread is the standard deviation of the phrase's utility
over random weights. As the utility is known, so is the *regret* of any tuned weights:

    (best utility - their utility) / (best utility - mean utility of random weights)

A *carrier* is a phrase that stays as recorded but for the units that vary. A `Selection` holds one
or more versions of it, and its *judged* positions are those at which they can differ.
"""

from collections.abc import Callable, Collection, Hashable, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Annotated, Literal, NamedTuple

import numpy as np
from pydantic import Field

from ustune.base.arrays import Floats, Ints
from ustune.base.errors import UstuneError
from ustune.base.memory import voice_cache
from ustune.base.settings import (
    Amount,
    OneOrMore,
    Probability,
    Real,
    Seed,
)
from ustune.corpus.inventory import Inventory
from ustune.listening.journal import Journal
from ustune.listening.protocol import SCALES, Answer, Question, QuestionKind
from ustune.listening.session import ListenerSession
from ustune.listening.stimuli.carriers import Carrier, as_carrier
from ustune.listening.stimuli.phrase import Phrase, Selection
from ustune.listening.users.base import ListenerPool, LogProgress, User
from ustune.synthesis.selection.cost import CostFunction
from ustune.synthesis.selection.normalization import Normalization, Sigmoid
from ustune.synthesis.selection.selector import UNITS, Selector
from ustune.synthesis.selection.weights import WeightTable
from ustune.synthesis.waveform.joins import concatenate

Faults = Callable[[Selection, CostFunction], Floats]

_REFERENCE_WEIGHTS, _REFERENCE_WEIGHTS_OF_SENTENCES = 2000, 64
"""How many random weight vectors give a carrier's spread, and a whole sentence's."""
_TEST_LENGTH = 45
"""The number of answers by which fatigue and drift are measured."""
_CACHED_SELECTIONS, _REMEMBERED_LISTENERS = 1024, 32
_WORST_SPOT_NORM = 4
_STEPS = {QuestionKind.CMOS: (1.5,), QuestionKind.CCR: (0.75, 2.0)}
"""How far beyond a tie, in spreads, a difference must be for an answer of 2, and then of 3."""
_MARKED_FROM = 2.0
"""How many standard deviations above a sentence's mean cost a position gets marked."""
_ACOUSTIC_STEPS = np.array([1.0, 100.0, 10.0])
"""With `taste=acoustic`, 1 dB of distortion, 100 cents and 10 ms count equally."""
_PHONE_TYPES = ("vowel", "semivowel", "consonant", "silence", "unknown")
# Random streams apart from the tuner's, so that a replay does not need the simulated listeners.
_WEIGHTS_STREAM, _NOISE_STREAM, _REFERENCE_STREAM, _NOISE_LEVEL_STREAM = 101, 102, 103, 104


class Simulated(User):
    """Simulated listeners, who answer by a hidden utility. Noise, ties and bias are measured in
    the standard deviation that this utility has over random weights.

    To give them a utility function of your own, override `faults`.

    Examples:
        >>> from ustune.extend import Simulated
        >>> class MindsOnlyJoins(Simulated):
        ...     def faults(self, selection, cost):
        ...         return selection.subcosts(cost)[..., -3:]
        >>> MindsOnlyJoins(count=5, noise=0.5, guessers=0.2).careful_count
        4
    """

    needs = (UNITS,)

    count: int = Field(1, ge=1, le=1000)
    """How many listeners."""
    taste: Literal["weights", "worst_spot", "acoustic"] = "weights"
    """The utility: weighted sub-costs, their 4-norm, or the distance from the recording."""
    weights: Annotated[tuple[Amount, ...], OneOrMore] | None = None
    """The hidden weights, in the cost's order. By default they are drawn from the seed."""
    normalization: Normalization | None = Sigmoid()
    """How they hear each sub-cost's distance, whatever the run's normalization. With null they hear
    through the run's, so that each normalization has other listeners."""
    disagreement: Probability = 0.0
    """The share of each listener's hidden weights that is theirs alone."""
    phonetic_spread: Probability = 0.0
    """The share of the hidden weights that depends on the type of a unit's first phone."""
    cohort: Seed = 0
    """Another number draws other listeners, who share the same common hidden weights."""
    noise: Amount = 0.0
    """The standard deviation of the noise on the utility of each stimulus heard."""
    tie: Amount = 0.0
    """Differences in utility up to this are ties."""
    lapse: Probability = 0.0
    """The share of choices and ratings that are given at random."""
    noise_spread: float = Field(0.0, ge=0, le=10)
    """How much listeners differ in noise, as the standard deviation of its logarithm. The first
    listener has exactly `noise`."""
    guessers: Probability = 0.0
    """The share of the listeners, rounded, who always answer at random."""
    position_bias: Real = 0.0
    """Added to the utility of the first stimulus of a pair."""
    fatigue: Amount = 0.0
    """Added to both noise and tie for every 45 answers given."""
    drift: Probability = 0.0
    """The share of the hidden weights that has turned into other, random ones after 45 answers."""

    @property
    def careful_count(self) -> int:
        """How many listeners do not guess. They come before the guessers."""
        return self.count - round(self.guessers * self.count)

    def individual(self, number: int) -> Hashable:
        """Return what makes up one listener, counted from 0. Panels of other sizes may share it."""
        # As text, since a subclass may have keys that cannot be hashed, such as lists.
        keys = repr([(key, value) for key, value in self if key not in ("count", "guessers")])
        return type(self), keys, number, number >= self.careful_count

    def listener_pool(self, seed: int, folder: Path | None) -> ListenerPool:
        faults = lru_cache(_CACHED_SELECTIONS)(self.faults)  # the same for every listener
        return SimulatedPool([SimulatedListener(self, seed, n, faults) for n in range(self.count)])

    def faults(self, selection: Selection, cost: CostFunction) -> Floats:
        """Return the amounts that a listener dislikes, shape (versions, judged positions, kinds).

        Each kind gets a hidden weight.

        Args:
            selection: The units of one or more versions of a phrase.
            cost: The sub-costs under their own normalization, for `selection.subcosts(cost)`.
        """
        if self.taste == "acoustic":
            steps: Floats = selection.distances() / _ACOUSTIC_STEPS
            return steps
        return selection.subcosts(cost)

    def hidden_weights(self, kinds: int, rng: np.random.Generator) -> Floats:
        """Return the hidden weights that all listeners start from: shape (kinds,), summing to 1."""
        drawn = rng.dirichlet(np.ones(kinds))  # even if unused, so that later draws stay the same
        if self.weights is None:
            return np.full(kinds, 1 / kinds) if self.taste == "acoustic" else drawn
        if len(self.weights) != kinds or not any(self.weights):
            raise UstuneError(f"user.weights: this taste takes {kinds} weights, not all 0.")
        given: Floats = np.array(self.weights) / sum(self.weights)
        return given


class _Reference(NamedTuple):
    """The utilities that random weight vectors reach on a phrase."""

    mean: float
    deviation: float
    highest: float


@dataclass(frozen=True)
class _Memory:
    """What has been computed of one listener's utility function."""

    weights_by_kinds: dict[int, tuple[Floats, Floats]] = field(default_factory=dict)
    worst_costs: dict[Selector, float] = field(default_factory=dict)
    best_utilities: dict[Carrier, float] = field(default_factory=dict)
    references: dict[Carrier, _Reference] = field(default_factory=dict)
    heard_utilities: dict[tuple[Selection, float], float] = field(default_factory=dict)
    """By the stimulus's units, and how far the listener had drifted."""


@voice_cache(_REMEMBERED_LISTENERS)
def _memory_of(noiseless: Hashable, seed: int) -> _Memory:
    """Return a listener's memory. A study meets the same listener in many trials."""
    return _Memory()


class SimulatedListener:
    """One simulated listener.

    Args:
        user: The settings.
        seed: The run's seed.
        number: Which of the listeners this is, from 0.
        faults: A cached `user.faults`, where listeners share one.
    """

    def __init__(
        self, user: Simulated, seed: int, number: int, faults: Faults | None = None
    ) -> None:
        self._user, self._seed, self._number = user, seed, number
        self._faults = faults or user.faults
        self._rng = np.random.default_rng([seed, _NOISE_STREAM, user.cohort, number])
        self._answers = 0
        self.guesses = number >= user.careful_count
        level_rng = np.random.default_rng([seed, _NOISE_LEVEL_STREAM, user.cohort, number])
        self._noise = user.noise * (level_rng.lognormal(0, user.noise_spread) if number else 1)
        self._memory = _memory_of(user.model_copy(update={"noise": 0.0}).individual(number), seed)

    def answer(self, question: Question) -> Answer:
        """Return the answer to a question. Each one adds to the listener's fatigue and drift."""
        user, carrier = self._user, as_carrier(question.phrase).under(self._user.normalization)
        elapsed = self._answers / _TEST_LENGTH
        self._answers += 1
        noise, tie = self._noise + user.fatigue * elapsed, user.tie + user.fatigue * elapsed
        drift = min(user.drift * elapsed, 1)
        selections = [each.selection for each in question.stimuli if each.selection]
        if question.kind is QuestionKind.MARKING:
            return self._marked_phones(carrier, selections[0], noise, drift)
        if self.guesses or (user.lapse and self._rng.random() < user.lapse):
            return int(self._rng.choice([each for each in SCALES[question.kind] if each]))
        spread = self._spread(carrier)
        utilities = np.array([self._heard_utility(carrier, each, drift) for each in selections])
        if question.kind is QuestionKind.DEGRADATION:
            utility = utilities[0] + spread * self._rng.normal(0, noise)
            per_unit = utility * selections[0].judged.sum() / carrier.varying.sum()
            rating = np.round(5 + 4 * per_unit / self._worst_cost(carrier.selector))
            return int(np.clip(rating, 1, 5))
        first, second = utilities / (spread or 1) + self._rng.normal(0, noise, 2)
        difference = first - second + user.position_bias
        if question.stimuli[0].key == question.stimuli[1].key or abs(difference) <= tie:
            return 0
        passed = sum(abs(difference) > tie + step for step in _STEPS.get(question.kind, ()))
        return int(np.sign(difference) * (1 + passed))

    def regret(self, carrier: Carrier, weights: Floats | WeightTable) -> Floats:
        """Return the regret of each weight vector on one phrase."""
        return self.regret_of_versions(carrier, carrier.select(weights))

    def regret_of_versions(self, carrier: Carrier, selection: Selection) -> Floats:
        """Return the regret of each version of one phrase, by the utility before any drift.

        The best utility is the highest that random weights, or the hidden ones, reach.
        """
        carrier = carrier.under(self._user.normalization)
        reference, memory = self._reference(carrier), self._memory
        if carrier not in memory.best_utilities:
            best = reference.highest
            # The hidden weights can select units only if there is one for each sub-cost.
            if hidden := memory.weights_by_kinds.get(len(carrier.selector.names)):
                best = max(best, self._utility(carrier, carrier.select(hidden[0])).max())
            memory.best_utilities[carrier] = best
        best, found = memory.best_utilities[carrier], self._utility(carrier, selection)
        gap = best - reference.mean
        return np.maximum(best - found, 0) / gap if gap > 1e-9 else np.zeros(len(found))

    def subcost_weights(self, count: int) -> Floats | None:
        """Return the hidden weights of the `count` sub-costs, or None if they judge by no such.

        They are those before any drift, as the mean over the types of phone.
        """
        user = self._user
        has_own_faults = type(user).faults is not Simulated.faults
        if self.guesses or user.taste == "acoustic" or has_own_faults:
            return None
        if user.weights is not None and len(user.weights) != count:
            return None
        weights: Floats = self._hidden_weights(count)[0].mean(axis=0)
        return weights

    def _heard_utility(self, carrier: Carrier, selection: Selection, drift: float) -> float:
        """Return the utility of one stimulus, which may well be heard again."""
        known = self._memory.heard_utilities
        if (selection, drift) not in known:
            known[selection, drift] = self._utility(carrier, selection, drift)[0]
        return known[selection, drift]

    def _utility(self, carrier: Carrier, selection: Selection, drift: float = 0) -> Floats:
        """Return the utility of each version in the selection."""
        costs = self._position_costs(carrier, selection, drift)
        norm = _WORST_SPOT_NORM if self._user.taste == "worst_spot" else 1
        utility: Floats = -(np.mean(costs**norm, axis=-1) ** (1 / norm))
        return utility

    def _position_costs(self, carrier: Carrier, selection: Selection, drift: float = 0) -> Floats:
        """Return the weighted faults, shape (versions, judged positions)."""
        faults = self._faults(selection, carrier.selector.cost)
        weights, drifted = self._hidden_weights(faults.shape[-1])
        targets = selection.targets
        symbols = targets.inventory.phone_symbol[targets.first_phone[selection.judged]]
        types = _phone_types(targets.inventory)[symbols]
        costs: Floats = (faults * (weights + drift * (drifted - weights))[types]).sum(axis=-1)
        return costs

    def _hidden_weights(self, kinds: int) -> tuple[Floats, Floats]:
        """Return this listener's weights, shape (phone types, kinds), and where they drift to."""
        if kinds not in self._memory.weights_by_kinds:
            user, seed = self._user, [self._seed, _WEIGHTS_STREAM]
            common = np.random.default_rng(seed)
            own = np.random.default_rng([*seed, user.cohort + 1, self._number])
            weights = user.hidden_weights(kinds, common)
            by_type = common.dirichlet(np.ones(kinds), len(_PHONE_TYPES))
            weights = weights + user.phonetic_spread * (by_type - weights)
            weights += user.disagreement * (own.dirichlet(np.ones(kinds)) - weights)
            self._memory.weights_by_kinds[kinds] = weights, own.dirichlet(np.ones(kinds))
        return self._memory.weights_by_kinds[kinds]

    def _spread(self, carrier: Carrier) -> float:
        """Return the unit in which noise and ties are measured."""
        return self._reference(carrier).deviation

    def _reference(self, carrier: Carrier) -> _Reference:
        references = self._memory.references
        if carrier not in references:
            selection, rows = self._reference_selections(carrier)
            found = self._utility(carrier, selection)[rows]
            references[carrier] = _Reference(found.mean(), float(found.std()), found.max())
        return references[carrier]

    def _reference_selections(self, carrier: Carrier) -> tuple[Selection, Ints]:
        """Return the distinct selections of random weight vectors, and which one each makes."""
        return _random_selections(carrier)

    def _worst_cost(self, selector: Selector) -> float:
        """Return the cost per unit that is rated 1: the 95th percentile over random candidates.

        It is the same for all phrases, as a rating scale must be.
        """
        if selector not in self._memory.worst_costs:
            carrier = Carrier.whole(selector, concatenate, selector.training[0])
            counts = carrier.lattice.candidates.counts
            rng = np.random.default_rng(_REFERENCE_STREAM)
            units = carrier.lattice.units(rng.integers(counts, size=(32, len(counts))))
            costs = self._position_costs(carrier, carrier.selection_of(units))
            self._memory.worst_costs[selector] = float(np.quantile(costs, 0.95)) or 1
        return self._memory.worst_costs[selector]

    def _marked_phones(
        self, carrier: Carrier, selection: Selection, noise: float, drift: float
    ) -> Answer:
        """Return the phones at the positions whose cost stands out, with their neighbours."""
        costs = self._position_costs(carrier, selection, drift)[0]
        heard = (costs - costs.mean()) / (costs.std() or 1) + self._rng.normal(0, noise, len(costs))
        phones = selection.targets[selection.judged].first_phone - selection.targets.first_phone[0]
        last = selection.targets.last_phone[-1] - selection.targets.first_phone[0]
        around = phones[heard > _MARKED_FROM + self._user.tie, None] + np.arange(-1, 2)
        return tuple(np.unique(around.clip(0, last)).tolist())


class SimulatedPool(ListenerPool):
    """Simulated listeners, who take their sessions one after another."""

    origin = "simulated"
    excused: Collection[str] = ()
    """The listeners who give no answers, because a study has theirs already."""

    def __init__(self, members: Sequence[SimulatedListener]) -> None:
        self._members = {f"simulated_{n}": each for n, each in enumerate(members, start=1)}
        self.listeners = tuple(self._members)

    def answer_sessions(
        self, sessions: Sequence[ListenerSession], journal: Journal, follow: LogProgress
    ) -> None:
        for session in sessions:
            while session.listener not in self.excused and (question := session.question):
                session.answer(self._members[session.listener].answer(question))

    def regret(
        self, listener: str, phrases: Sequence[Phrase], weights: Floats | WeightTable
    ) -> Floats | None:
        member = self._members[listener]
        if member.guesses:
            return None
        regret: Floats = np.mean([member.regret(as_carrier(each), weights) for each in phrases], 0)
        return regret

    def mean_regret(
        self, phrases: Sequence[Phrase], weights: Floats | WeightTable
    ) -> Floats | None:
        by_listener = self.regrets(phrases, weights)
        return np.mean(list(by_listener.values()), axis=0) if by_listener else None

    def regrets(
        self, phrases: Sequence[Phrase], weights: Floats | WeightTable
    ) -> dict[str, Floats]:
        """Return each careful listener's `regret`, from one search of each phrase for them all."""
        versions = [(each, each.select(weights)) for each in map(as_carrier, phrases)]
        return {
            name: np.mean([member.regret_of_versions(*each) for each in versions], axis=0)
            for name, member in self._members.items()
            if not member.guesses
        }

    def hidden_weights(self, names: Sequence[str]) -> dict[str, float] | None:
        found = (member.subcost_weights(len(names)) for member in self._members.values())
        if not (known := [each for each in found if each is not None]):
            return None
        return dict(zip(names, np.mean(known, axis=0).tolist(), strict=True))


@voice_cache(_CACHED_SELECTIONS)
def _random_selections(carrier: Carrier) -> tuple[Selection, Ints]:
    count = _REFERENCE_WEIGHTS_OF_SENTENCES if carrier.varying.all() else _REFERENCE_WEIGHTS
    rng = np.random.default_rng(_REFERENCE_STREAM)
    return carrier.distinct(rng.dirichlet(np.ones(len(carrier.selector.names)), count))


@voice_cache(4)
def _phone_types(inventory: Inventory) -> Ints:
    """Return the index in `_PHONE_TYPES` of each of the corpus's phone symbols."""
    return np.array([_PHONE_TYPES.index(inventory.phoneset[s].type) for s in inventory.symbols])
