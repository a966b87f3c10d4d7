"""Hydra takes a launcher only from this namespace."""

from ustune.cli.launcher import Forked


class ForkedLauncher(Forked):
    """`hydra/launcher=forked`, the default of a sweep."""
