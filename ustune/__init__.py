"""Tune the cost-function weights of unit-selection speech synthesis.

The public API is what this module and `ustune.extend` export. Everything else is internal.
"""

from typing import TYPE_CHECKING

from ustune.base.errors import UstuneError

if TYPE_CHECKING:
    from ustune.api import list_runs, load_result, run, sweep
    from ustune.runs.result import Result
    from ustune.synthesis.exported.voice_file import load_voice

__all__ = [
    "Result",
    "UstuneError",
    "__version__",
    "list_runs",
    "load_result",
    "load_voice",
    "run",
    "sweep",
]

__version__ = "0.3.0"


def __getattr__(name: str) -> object:
    """Load the API on first use, so that importing one module does not import them all."""
    if name == "load_voice":
        from ustune.synthesis.exported import voice_file

        return voice_file.load_voice
    if name in __all__:
        from ustune import api

        return getattr(api, name)
    raise AttributeError(f"module 'ustune' has no attribute '{name}'")


def __dir__() -> list[str]:
    return __all__
