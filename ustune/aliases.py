"""The import paths of earlier releases, which still lead to what they named.

They live on in users' files: as the `_target_` of a stored config, in a pickled `Result`, and in
an installed `ustune-say` script. Importing `ustune` adds the finder below to Python's, which asks
it only for a module that does not exist.
"""

import importlib.util
import pkgutil
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from types import ModuleType

# Below `ustune`. The longest match counts, and the rest of the path is kept.
_PRESENT_PATHS = {
    "clustering": "tuners.levels",
    "clustering.perceptual": "synthesis.selection.perceptual_tree",
    "engines.multisyn": "engines.festival",
    "errors": "base.errors",
    "evaluation.judged": "evaluation.judge_objective",
    "evaluation.judged.Judged": "evaluation.judge_objective.JudgeObjective",
    "evaluation.objectives.ResynthesisError": "evaluation.objectives.ResynthesisObjective",
    "external": "engines",
    "frontend": "synthesis.frontend",
    "listening.judges": "judges",
    "levels": "tuners.levels",
    "levels.unit": "tuners.levels.finer",
    "listening.users.live": "listening.web.live",
    "room": "listening.web",
    "selection": "synthesis.selection",
    "selection.clarity": "synthesis.selection.preselection",
    "selection.engine": "engines.builtin",
    "speaking": "synthesis.exported",
    "tracking": "runs",
    "tuners.equal": "tuners.fixed",
    "tuners.ga_mlr": "tuners.ga",
}


def present_path(path: str) -> str:
    """Return today's dotted path of a module or class. Any other path comes back unchanged.

    Examples:
        >>> from ustune.aliases import present_path
        >>> present_path("ustune.room.live.Live")
        'ustune.listening.web.live.Live'
    """
    package, *parts = path.split(".")
    for length in range(len(parts), 0, -1):
        if package == "ustune" and (moved := _PRESENT_PATHS.get(".".join(parts[:length]))):
            return ".".join([package, moved, *parts[length:]])
    return path


class MovedModuleFinder(MetaPathFinder, Loader):
    """Imports a module that has moved as an empty one, which looks its names up in the new one."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        has_moved = present_path(name) != name and importlib.util.find_spec(present_path(name))
        return ModuleSpec(name, self, is_package=True) if has_moved else None

    def exec_module(self, module: ModuleType) -> None:
        def look_up(name: str) -> object:
            return pkgutil.resolve_name(present_path(f"{module.__name__}.{name}"))

        vars(module)["__getattr__"] = look_up
