"""How work in progress reports, without knowing who listens."""

from collections.abc import Mapping
from dataclasses import dataclass


class Monitor:
    """Discards everything. A run overrides it to record."""

    def log(self, metrics: Mapping[str, float], step: int = 0) -> None:
        """Record numbers, such as `fitness/best` at a generation."""

    def report(self, finding: object, label: str = "") -> None:
        """Hand over a finding that the run knows how to show, such as a Pareto front."""

    def within(self, label: str) -> "Monitor":
        """A monitor for one part of the work, whose metrics start with `label/`."""
        return _Within(self, label)


@dataclass(frozen=True)
class _Within(Monitor):
    outer: Monitor
    label: str

    def log(self, metrics: Mapping[str, float], step: int = 0) -> None:
        self.outer.log({f"{self.label}/{key}": value for key, value in metrics.items()}, step)

    def report(self, finding: object, label: str = "") -> None:
        self.outer.report(finding, f"{self.label}/{label}".rstrip("/"))
