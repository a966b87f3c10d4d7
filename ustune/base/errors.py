"""The one exception that users see without a traceback."""

from collections.abc import Iterable
from difflib import get_close_matches

_LISTED_CHOICES = 20


class UstuneError(Exception):
    """Bad input. The message names the key or file, the cause and the fix."""


def suggest(typed: str, choices: Iterable[str]) -> str:
    """A sentence that offers the nearest valid choice, or lists them all."""
    known = sorted(choices)
    by_lower_case = {choice.lower(): choice for choice in known}
    if nearest := get_close_matches(typed.lower(), by_lower_case, n=1, cutoff=0.5):
        return f"Did you mean '{by_lower_case[nearest[0]]}'?"
    more = ", ..." if len(known) > _LISTED_CHOICES else "."
    return f"Choose from: {', '.join(known[:_LISTED_CHOICES])}{more}" if known else ""
