"""Simulated listeners. They judge the units that were selected, never the weights."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Annotated, Literal

import numpy as np
from pydantic import Field, NonNegativeFloat

from ustune.base.arrays import Floats, Ints
from ustune.base.errors import UstuneError
from ustune.base.settings import OneOrMore, Probability, Seed
from ustune.corpus.inventory import Inventory
from ustune.listening.journal import Journal
from ustune.listening.protocol import SCALES, Answer, Question, QuestionKind
from ustune.listening.session import ListenerSession
from ustune.listening.stimuli.carriers import Carrier, as_carrier
from ustune.listening.stimuli.phrase import Phrase, Selection
from ustune.listening.users.base import Follow, ListenerPool, User
from ustune.synthesis.selection.cost import CostFunction
from ustune.synthesis.selection.selector import UNITS, Selector
from ustune.synthesis.selection.weights import WeightTable
from ustune.synthesis.waveform.concatenation import concatenate

Faults = Callable[[Selection, CostFunction], Floats]

_REFERENCE_WEIGHTS, _REFERENCE_WEIGHTS_OF_SENTENCES = 2000, 64
_TEST_LENGTH = 45
_SHARED_SELECTIONS = 1024
_WORST_SPOT_NORM = 4
_MUCH_BETTER = 1.5
"""The difference, in deviations, from which a CMOS answer is 2 and not 1."""
_MARKED_FROM = 2.0
"""How many deviations above a sentence's usual cost a spot must be to get marked."""
_ONE_STEP = np.array([1.0, 100.0, 10.0])
"""The acoustic taste minds 1 dB of distortion, 100 cents and 10 ms equally."""
_PHONE_TYPES = ("vowel", "semivowel", "consonant", "silence", "unknown")
# Streams of chance apart from the tuner's, so that a replay does not need the user.
_TASTE, _NOISE, _REFERENCE, _CARE = 101, 102, 103, 104


class Simulated(User):
    """Amounts are in standard deviations of the utility over random weights."""

    needs = (UNITS,)

    count: int = Field(1, ge=1, le=1000)
    """How many listeners."""
    taste: Literal["weights", "worst_spot", "acoustic"] = "weights"
    """Hidden weights on the sub-costs; the same under a 4-norm; or distance from the recording."""
    weights: Annotated[tuple[NonNegativeFloat, ...], OneOrMore] | None = None
    """The hidden weights, in the cost's order. By default they are drawn from the seed."""
    disagreement: Probability = 0.0
    """The share of each listener's hidden weights that is theirs alone."""
    phonetic_spread: Probability = 0.0
    """The share of the hidden weights that depends on the type of a unit's first phone."""
    cohort: Seed = 0
    """Another cohort has the same common taste, but other individuals."""
    noise: NonNegativeFloat = 0.0
    """Added to each stimulus heard."""
    tie: NonNegativeFloat = 0.0
    """Differences up to this are draws."""
    lapse: Probability = 0.0
    """The share of choices and ratings that are given at random."""
    noise_spread: NonNegativeFloat = 0.0
    """The deviation of log noise over a panel. Its first listener is the typical one."""
    guessers: Probability = 0.0
    """The share of the panel, rounded, that always answers at random."""
    position_bias: float = 0.0
    """In favour of the first stimulus."""
    fatigue: NonNegativeFloat = 0.0
    """Added to both noise and tie for every 45 answers given."""
    drift: Probability = 0.0
    """The share of the hidden weights that has turned into another taste after 45 answers."""

    @property
    def careful_count(self) -> int:
        """The guessers come after these."""
        return self.count - round(self.guessers * self.count)

    def listener_pool(self, seed: int, folder: Path | None) -> ListenerPool:
        faults = lru_cache(_SHARED_SELECTIONS)(self.faults)  # the same for every listener
        return SimulatedPool([Listener(self, seed, n, faults) for n in range(self.count)])

    def faults(self, selection: Selection, cost: CostFunction) -> Floats:
        """What a listener can mind, shaped (P, judged positions, kinds). Override it for a taste
        of your own; each kind gets a hidden weight."""
        if self.taste == "acoustic":
            steps: Floats = selection.distances() / _ONE_STEP
            return steps
        return selection.subcosts(cost)

    def hidden_weights(self, kinds: int, rng: np.random.Generator) -> Floats:
        drawn: Floats = rng.dirichlet(np.ones(kinds))
        if self.weights is None:
            return np.full(kinds, 1 / kinds) if self.taste == "acoustic" else drawn
        if len(self.weights) != kinds or not any(self.weights):
            raise UstuneError(f"user.weights: this taste takes {kinds} weights, not all 0.")
        given: Floats = np.array(self.weights) / sum(self.weights)
        return given


class Listener:
    def __init__(
        self, user: Simulated, seed: int, number: int, faults: Faults | None = None
    ) -> None:
        self._faults = faults or user.faults
        self._user, self._seed, self._number = user, seed, number
        self._rng = np.random.default_rng([seed, _NOISE, user.cohort, number])
        self._answers = 0
        self.guesses = number >= user.careful_count
        care = np.random.default_rng([seed, _CARE, user.cohort, number])
        self._noise = user.noise * (care.lognormal(0, user.noise_spread) if number else 1)
        self._tastes: dict[int, tuple[Floats, Floats]] = {}
        self._worst: dict[Selector, float] = {}
        self._best: dict[Carrier, float] = {}
        self._references: dict[Carrier, Floats] = {}

    def answer(self, question: Question) -> Answer:
        user, carrier = self._user, as_carrier(question.phrase)
        elapsed = self._answers / _TEST_LENGTH
        self._answers += 1
        noise, tie = (each + user.fatigue * elapsed for each in (self._noise, user.tie))
        drifted = min(user.drift * elapsed, 1)
        selections = [each.selection for each in question.stimuli if each.selection]
        if question.kind is QuestionKind.MARKING:
            return self._marks(carrier, selections[0], noise, drifted)
        if self.guesses or (user.lapse and self._rng.random() < user.lapse):
            return int(self._rng.choice([each for each in SCALES[question.kind] if each]))
        spread = self._spread(carrier)
        heard = np.array([self._utility(carrier, each, drifted)[0] for each in selections])
        if question.kind is QuestionKind.DEGRADATION:
            utility = heard[0] + spread * self._rng.normal(0, noise)
            per_unit = utility * selections[0].judged.sum() / carrier.varying.sum()
            return int(
                np.clip(np.round(5 + 4 * per_unit / self._very_annoying(carrier.selector)), 1, 5)
            )
        first, second = heard / (spread or 1) + self._rng.normal(0, noise, 2)
        difference = first - second + user.position_bias
        if question.stimuli[0].key == question.stimuli[1].key or abs(difference) <= tie:
            return 0
        is_much = question.kind is QuestionKind.CMOS and abs(difference) > tie + _MUCH_BETTER
        return int(np.sign(difference)) * (1 + int(is_much))

    def regret(self, carrier: Carrier, weights: Floats | WeightTable) -> Floats:
        """0 for the best weights, 1 for a random guess, by the taste before any drift."""
        reference = self._reference(carrier)
        if carrier not in self._best:
            self._best[carrier] = reference.max()
            if taste := self._tastes.get(len(carrier.selector.names)):  # a taste in sub-costs
                own = self._utility(carrier, carrier.select(taste[0]))
                self._best[carrier] = max(reference.max(), own.max())
        best = self._best[carrier]
        found = self._utility(carrier, carrier.select(weights))
        gap = best - reference.mean()
        return np.maximum(best - found, 0) / gap if gap > 1e-9 else np.zeros(len(found))

    def _spread(self, carrier: Carrier) -> float:
        """What noise and ties are measured in."""
        return float(self._reference(carrier).std())

    def _taste(self, kinds: int) -> tuple[Floats, Floats]:
        """Hidden weights by phone type, (types, kinds), and where they drift to."""
        if kinds not in self._tastes:
            user, common = self._user, np.random.default_rng([self._seed, _TASTE])
            own = np.random.default_rng([self._seed, _TASTE, user.cohort + 1, self._number])
            weights = user.hidden_weights(kinds, common)
            by_type = common.dirichlet(np.ones(kinds), len(_PHONE_TYPES))
            weights = weights + user.phonetic_spread * (by_type - weights)
            weights += user.disagreement * (own.dirichlet(np.ones(kinds)) - weights)
            self._tastes[kinds] = weights, own.dirichlet(np.ones(kinds))
        return self._tastes[kinds]

    def _local_costs(self, selection: Selection, faults: Floats, drifted: float = 0) -> Floats:
        weights, other = self._taste(faults.shape[-1])
        targets = selection.targets
        symbols = targets.inventory.phone_symbol[targets.first_phone[selection.judged]]
        types = _phone_types(targets.inventory)[symbols]
        costs: Floats = (faults * (weights + drifted * (other - weights))[types]).sum(axis=-1)
        return costs

    def _pooled(self, costs: Floats) -> Floats:
        norm = _WORST_SPOT_NORM if self._user.taste == "worst_spot" else 1
        utility: Floats = -(np.mean(costs**norm, axis=-1) ** (1 / norm))
        return utility

    def _utility(self, carrier: Carrier, selection: Selection, drifted: float = 0) -> Floats:
        faults = self._faults(selection, carrier.selector.cost)
        return self._pooled(self._local_costs(selection, faults, drifted))

    def _reference(self, carrier: Carrier) -> Floats:
        """The utilities of random weights."""
        if carrier not in self._references:
            selection, rows = _random_selections(carrier)
            self._references[carrier] = self._utility(carrier, selection)[rows]
        return self._references[carrier]

    def _very_annoying(self, selector: Selector) -> float:
        """The cost at a unit that earns a 1: few random candidates do worse. It is the same for
        all phrases, as a rating scale must be."""
        if selector not in self._worst:
            carrier = Carrier.whole(selector, concatenate, selector.training[0])
            counts = carrier.lattice.candidates.counts
            paths = np.random.default_rng(_REFERENCE).integers(counts, size=(32, len(counts)))
            selection = carrier.selection_of(carrier.lattice.units(paths))
            costs = self._local_costs(selection, self._faults(selection, selector.cost))
            self._worst[selector] = float(np.quantile(costs, 0.95)) or 1
        return self._worst[selector]

    def _marks(
        self, carrier: Carrier, selection: Selection, noise: float, drifted: float
    ) -> Answer:
        faults = self._faults(selection, carrier.selector.cost)
        costs = self._local_costs(selection, faults, drifted)[0]
        heard = (costs - costs.mean()) / (costs.std() or 1) + self._rng.normal(0, noise, len(costs))
        phones = selection.targets[selection.judged].first_phone - selection.targets.first_phone[0]
        last = selection.targets.last_phone[-1] - selection.targets.first_phone[0]
        around = phones[heard > _MARKED_FROM + self._user.tie, None] + np.arange(-1, 2)
        return tuple(np.unique(around.clip(0, last)).tolist())


class SimulatedPool(ListenerPool):
    origin = "simulated"

    def __init__(self, members: Sequence[Listener]) -> None:
        self._members = {f"simulated_{n}": each for n, each in enumerate(members, start=1)}
        self.listeners = tuple(self._members)

    def attend(self, sessions: Sequence[ListenerSession], journal: Journal, follow: Follow) -> None:
        for session in sessions:
            while question := session.question:
                session.answer(self._members[session.listener].answer(question))

    def regret(
        self, listener: str, phrases: Sequence[Phrase], weights: Floats | WeightTable
    ) -> Floats | None:
        if (member := self._members[listener]).guesses:
            return None
        regret: Floats = np.mean([member.regret(as_carrier(each), weights) for each in phrases], 0)
        return regret


@lru_cache(maxsize=1024)
def _random_selections(carrier: Carrier) -> tuple[Selection, Ints]:
    """The distinct selections of random weights, and which of them each weighting gives."""
    count = _REFERENCE_WEIGHTS_OF_SENTENCES if carrier.varying.all() else _REFERENCE_WEIGHTS
    weights = np.random.default_rng(_REFERENCE).dirichlet(
        np.ones(len(carrier.selector.names)), count
    )
    return carrier.distinct(weights)


@lru_cache(maxsize=4)
def _phone_types(inventory: Inventory) -> Ints:
    return np.array([_PHONE_TYPES.index(inventory.phoneset[s].type) for s in inventory.symbols])
