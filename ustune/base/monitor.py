"""The interface through which tuners and voices report progress and results.

They call a `Monitor` without knowing where the output goes. In a real run the monitor is the
`Findings` of `ustune.reporting`, which writes to the run's folder.
"""

from collections.abc import Mapping
from dataclasses import dataclass


class Monitor:
    """A receiver of metrics and findings. This one discards them; subclasses record them."""

    def log(self, metrics: Mapping[str, float], step: int = 0) -> None:
        """Record numbers by name, such as `fitness/best`, at a step such as a generation."""

    def report(self, finding: object, label: str = "") -> None:
        """Hand over a finding: a result that is more than a number, such as a Pareto front.

        The run chooses tables and plots by the finding's type. `label` names the part of the work
        that it comes from.
        """

    def within(self, label: str) -> "Monitor":
        """Return a monitor for one part of the work, whose metrics start with `label/`."""
        return _Prefixed(self, label)


@dataclass(frozen=True)
class _Prefixed(Monitor):
    outer: Monitor
    label: str

    def log(self, metrics: Mapping[str, float], step: int = 0) -> None:
        self.outer.log({f"{self.label}/{key}": value for key, value in metrics.items()}, step)

    def report(self, finding: object, label: str = "") -> None:
        self.outer.report(finding, f"{self.label}/{label}".rstrip("/"))
