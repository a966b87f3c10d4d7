"""The exception for bad input, which users see without a traceback, and hints for its message."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches

_LISTED_CHOICES = 20


class UstuneError(Exception):
    """An error in the user's input. The message names the key or file, the cause and the fix.

    The command line prints the message and exits with status 1. Any other exception is a bug.

    Examples:
        >>> import ustune
        >>> try:
        ...     ustune.load_voice("missing.ustune")
        ... except ustune.UstuneError as error:
        ...     print(error)
        missing.ustune: No such file or directory.
    """


@contextmanager
def explaining_os_errors(subject: object, kind: type[UstuneError] = UstuneError) -> Iterator[None]:
    """Turn an `OSError` in the block into a message such as `SUBJECT: Permission denied.`"""
    try:
        yield
    except OSError as error:
        raise kind(f"{subject}: {error.strerror}.") from error


def suggest(typed: str, choices: Iterable[str]) -> str:
    """Return a sentence that offers the choice nearest to what was typed, or else lists them."""
    known = sorted(choices)
    by_lower_case = {choice.lower(): choice for choice in known}
    if nearest := get_close_matches(typed.lower(), by_lower_case, n=1, cutoff=0.5):
        return f"Did you mean '{by_lower_case[nearest[0]]}'?"
    more = ", ..." if len(known) > _LISTED_CHOICES else "."
    return f"Choose from: {', '.join(known[:_LISTED_CHOICES])}{more}" if known else ""
