"""The plots of `experiment=aiga_ablation`. Regret is 0 at best, and kappa runs from 0 to 1."""

from collections.abc import Mapping, Sequence

import numpy as np

from ustune.base.arrays import Floats
from ustune.reporting.figures import BLUE, GREY, ORANGE, Figure, new_figure, wrapped
from ustune.statistics.intervals import Interval, mean_interval

Curves = Mapping[str, tuple[Sequence[float], Floats]]
"""For each label, its steps and its values of shape (seeds, steps)."""


def effects_plot(changes: Mapping[str, Interval], seeds: int) -> Figure:
    """Draw each variant's change in regret with its interval, in the order given."""
    title = "What each change does to the regret of simulated listeners"
    figure, (axis,) = new_figure(title, size=(9.5, 1.7 + 0.3 * len(changes)))
    for row, (mean, low, high) in enumerate(changes.values()):
        colour = ORANGE if low > 0 else BLUE if high < 0 else GREY
        axis.errorbar(mean, row, xerr=[[mean - low], [high - mean]], fmt="o", color=colour)
        place = {"xy": (1.02, row), "xycoords": ("axes fraction", "data"), "va": "center"}
        axis.annotate(signed(Interval(mean, low, high)), color=colour, fontsize=9, **place)
    for colour, meaning in ((ORANGE, "worse"), (GREY, "no clear change"), (BLUE, "better")):
        axis.plot([], [], "o", color=colour, label=meaning)
    axis.axvline(0, color="black", linewidth=0.8)
    axis.set_yticks(range(len(changes)), [wrapped(label, 60) for label in changes])
    axis.set_ylim(len(changes) - 0.5, -0.5)
    axis.set_xlabel(f"change from the whole method, with 95% intervals over {seeds} paired seeds")
    axis.legend(frameon=False, fontsize=9, ncols=3, loc="lower left", bbox_to_anchor=(0, 1))
    return figure


def signed(change: Interval) -> str:
    """Return a change with its interval, such as `+0.052 [+0.031, +0.073]`."""
    return "{:+.3f} [{:+.3f}, {:+.3f}]".format(*change).replace("-", "−")


def bounded_curves_plot(
    curves: Curves, axes_names: tuple[str, str], highest: float | None, equal: float | None
) -> Figure:
    """Draw each label's mean over the seeds, and the first label's 95% band.

    Args:
        axes_names: The names of x and of the measure.
        highest: The most that the measure can be, if there is a limit. The least is 0.
        equal: The value that equal weights reach, for a dashed line.
    """
    quantity, measure = axes_names
    figure, (axis,) = new_figure(f"Simulated {measure} against {quantity}", size=(8, 3.8))
    for number, (label, (steps, values)) in enumerate(curves.items()):
        if number:
            style = "o-" if number <= 10 else "s--"  # the colours repeat after ten
            axis.plot(steps, values.mean(axis=0), style, markersize=3, label=wrapped(label))
            continue
        mean, low, high = np.array([mean_interval(each) for each in values.T]).T.clip(0, highest)
        axis.plot(steps, mean, "o-", color="black", label=wrapped(label), zorder=3)
        axis.fill_between(steps, low, high, color=GREY, alpha=0.2, lw=0, label="its 95% interval")
    if equal is not None:
        axis.axhline(equal, color=GREY, linestyle="--", label="equal weights")
    ticks = sorted({step for steps, _ in curves.values() for step in steps})
    axis.set(xlabel=quantity, ylabel=measure, xticks=ticks, ylim=(0, highest and 1.02 * highest))
    axis.legend(frameon=False, fontsize=8, loc="center left", bbox_to_anchor=(1, 0.5))
    return figure
