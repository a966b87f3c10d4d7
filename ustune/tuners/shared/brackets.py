"""The order of the comparisons in knock-out rounds, and the phrase on which each is heard.

A *player* is the number of a weight vector. Weights that suit one phrase may not suit the next, so
answers can contradict each other only if they are about the same phrase. A `Bracket` changes the
phrase after every match. A `TriadBracket` plays the same matches in *blocks* that share a phrase,
and ends each block with a question to which a consistent listener has only one answer left.
"""

from collections import deque
from collections.abc import Iterable
from typing import NamedTuple

_BLOCK_MATCHES = 3
"""Two semi-finals and their final."""


class Bracket:
    """Knock-out rounds. The first two players meet next, and the winner goes to the back.

    Args:
        players: Those of the first round, a power of two.
    """

    def __init__(self, players: Iterable[int]) -> None:
        self.players = deque(players)
        """Who is still in the round."""
        self.turn = 0
        """How often the phrase has changed."""

    @staticmethod
    def round_length(population: int) -> int:
        """Return the number of comparisons in a round of so many players."""
        return population - 1

    @property
    def has_winner(self) -> bool:
        """Whether the round is over. Its winner is the one player left."""
        return len(self.players) == 1

    def restart(self, players: Iterable[int]) -> None:
        """Begin the next round."""
        self.players = deque(players)

    def pair(self) -> tuple[int, int]:
        """Return the two players who are compared next."""
        return self.players[0], self.players[1]

    def record(self, preference: int) -> None:
        """Take the answer to `pair`. The first advances unless it is -1."""
        first, second = self.players.popleft(), self.players.popleft()
        self.players.append(second if preference < 0 else first)
        self.turn += 1


class _Result(NamedTuple):
    """One match. After a draw, the `winner` is the player who advanced."""

    winner: int
    loser: int
    is_draw: bool


class TriadBracket(Bracket):
    """Knock-out rounds in blocks of four players, who are all heard on one phrase.

    A block's three matches leave a chain: a beat b in the final, and b had beaten c. The fourth
    question, the *check*, compares a with c. Preferring c closes a circular triad, a > b > c > a,
    which a guesser does every other time. Where a draw broke the chain, the check repeats the
    block's first match that was not a draw. A check never changes who advances.

    A round of 8 or 32 players ends with a final of two, which has no check.
    """

    def __init__(self, players: Iterable[int]) -> None:
        super().__init__(players)
        self._block: list[_Result] = []
        """The matches played so far on the present phrase."""

    @staticmethod
    def round_length(population: int) -> int:
        matches = population - 1
        return matches + matches // _BLOCK_MATCHES

    @property
    def has_winner(self) -> bool:
        return len(self.players) == 1 and not self._block

    def pair(self) -> tuple[int, int]:
        if len(self._block) == _BLOCK_MATCHES:
            return self._check()
        if len(self._block) == _BLOCK_MATCHES - 1:
            return self._block[0].winner, self._block[1].winner
        return super().pair()

    def record(self, preference: int) -> None:
        if len(self._block) == _BLOCK_MATCHES:
            self._end_block()
            return
        first, second = self.pair()
        winner, loser = (second, first) if preference < 0 else (first, second)
        self._block.append(_Result(winner, loser, is_draw=preference == 0))
        if len(self._block) < _BLOCK_MATCHES:
            self.players.remove(first)
            self.players.remove(second)
        if len(self._block) == 1 and not self.players:  # the final of two
            self._end_block()

    def _check(self) -> tuple[int, int]:
        """Return the pair for the check. Only choosing the second can contradict the block."""
        *semi_finals, final = self._block
        earlier = next(each for each in semi_finals if each.winner == final.loser)
        decided = [each for each in self._block if not each.is_draw]
        if decided and (final.is_draw or earlier.is_draw):
            return decided[0].winner, decided[0].loser
        return final.winner, earlier.loser

    def _end_block(self) -> None:
        self.players.append(self._block[-1].winner)
        self._block = []
        self.turn += 1
