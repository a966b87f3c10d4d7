"""Run the same commands with a release and with the working tree, and say what differs.

Weights, audio and every metric that the release logs must be equal, to the rounding of float32,
and no command may be more than a tenth slower. `make compare` runs this.
"""

import argparse
import csv
import json
import math
import re
import shutil
import sys
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from scripts.releases.installed import Installed, install

SLOWEST = 1.1
_TIMINGS = 3
_TUNERS = "ga ga_mlr mlr wss cma nsga2 lda equal random challenger iga aiga bayes mos_mapping"
# A judge that scores a sound by its size in bytes.
_JUDGE = "judge=command judge.command=[stat,-c,%s,{audio}]"
_FESTIVAL_SEARCH = "tuner.population=4 tuner.generations=2 evaluation.tuning_sentences=2"

# A case may use the folder of an earlier one.
CASES = {
    **{name: f"tuner={name}" for name in _TUNERS.split()},
    "fixed": "tuner=fixed tuner.weights=[1,2,3,4,3,2,1]",
    "cluster": "level=cluster tuner=cma",
    "unit": "level=unit tuner=cma",
    "cluster_by_ear": "level=cluster tuner=bayes tuner.comparisons=15 level.clusters=2",
    "crossval": "evaluation=crossval evaluation.folds=2 tuner=cma",
    "cepstral": "objective=cepstral tuner=cma",
    "outliers": "objective=outliers tuner=cma",
    "replay": "tuner=aiga user=recorded user.path=aiga",
    "judged": f"tuner=gp tuner.calls=100 objective=judge objective.check_sentences=10 {_JUDGE}",
    "shortlisted": "tuner=aiga tuner.start=judged",
    "calibrate": f"task=calibrate task.sentences=20 task.renderings=4 {_JUDGE}",
    "predicted": "experiment=natural targets=predicted tuner.generations=10",
    "text": "task=synthesize task.run=predicted task.text=Demà_plourà_a_les_8.",
    "inspect": "task=inspect",
    "align": "task=align task.language=ca",
    "synthesize": "task=synthesize task.run=cluster",
    "synthesize_limits": "task=synthesize task.run=ga task.limits=true",
    "compare": "task=compare task.runs=[ga,mlr,cluster]",
    "listen": "task=listen task.runs=[ga,cluster,equal] user=simulated_jury",
    "listen_marking": "task=listen task.runs=ga task.test=marking user=simulated_jury",
    "fit_subcosts": "task=fit_subcosts cost=toda2004 user=simulated_raters",
    "artifacts": "task=artifacts task.run=ga",
    **{
        name: f"experiment={name}"
        for name in ("alias2003", "alias2011", "toda2004", "matousek2013", "jiang2012", "full")
    },
    "regret": "experiment=regret task.seeds=2",
    "aiga_ablation": "experiment=aiga_ablation task.seeds=2",
    "festival_speech": "engine=festival task=synthesize task.count=16",
    "festival_by_ear": "engine=festival tuner=bayes tuner.comparisons=4 user=recorded "
    "user.path=answers.csv",
    "festival_search": f"engine=festival tuner=cma {_FESTIVAL_SEARCH} corpus=folder "
    "corpus.path=references",
    "festival_listen": "task=listen task.runs=festival_search task.test=ab task.checks=0 "
    "user=recorded user.path=answers.csv",
}


def _numbers(result: dict[str, Any]) -> dict[str, float]:
    weights = {f"{g}/{name}": x for g, own in result["weights"].items() for name, x in own.items()}
    return {**weights, **result["metrics"]}


def differences(released: Path, present: Path) -> Iterator[str]:
    """Between two output folders, with the runs below them."""
    for file in sorted([*released.rglob("result.json"), *released.rglob("*.wav")]):
        name = file.relative_to(released)
        if not (twin := present / name).exists():
            yield f"{name} is missing"
        elif file.suffix == ".wav":
            yield from [str(name)] * (file.read_bytes() != twin.read_bytes())
        else:
            old, new = (json.loads(each.read_text("utf-8")) for each in (file, twin))
            found = _numbers(new)
            for key, value in _numbers(old).items():
                if not math.isclose(value, found.get(key, math.nan), rel_tol=1e-5, abs_tol=1e-7):
                    yield str(name.parent / key)


def _lay_out_inputs(folder: Path) -> None:
    """Answers; and, once Festival has spoken, its sentences as reference recordings."""
    folder.mkdir(exist_ok=True)
    (folder / "answers.csv").write_text("answer\n" + "A\nB\nA\nsame\n" * 5)
    if (spoken := folder / "festival_speech" / "sentences.csv").exists():
        references = folder / "references"
        shutil.copytree(spoken.with_name("audio"), references, dirs_exist_ok=True)
        rows = list(csv.DictReader(spoken.read_text("utf-8").splitlines()))
        for number in range(12):  # enough to hold some out
            row = rows[number % len(rows)]
            shutil.copy(spoken.parent / row["file"], references / f"{number}.wav")
            (references / f"{number}.txt").write_text(row["text"], "utf-8")
        for row in rows:
            (references / Path(row["file"]).name).unlink()


def _timed(side: Installed, name: str, overrides: Sequence[str]) -> float:
    _lay_out_inputs(side.folder)
    shutil.rmtree(side.folder / name, ignore_errors=True)
    return side.run(name, overrides)


def compare(sides: Sequence[Installed], name: str, extra: Sequence[str]) -> bool:
    """A case that seems slower is timed again, as one timing may be unlucky."""
    overrides, best = CASES[name].split(), [math.inf, math.inf]
    for _ in range(_TIMINGS):
        best[0] = min(best[0], _timed(sides[0], name, overrides))
        best[1] = min(best[1], _timed(sides[1], name, [*overrides, *extra]))
        found = list(differences(sides[0].folder / name, sides[1].folder / name))
        if found or best[1] <= SLOWEST * best[0]:
            break
    verdict = f"{len(found)} differ: {', '.join(found[:3])}" if found else "equal"
    print(f"{name:20}{best[0]:7.1f} s{best[1] / best[0]:6.2f} x   {verdict}", flush=True)
    return not found and best[1] <= SLOWEST * best[0]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("commit")
    parser.add_argument("overrides", nargs="*", help="for the working tree only")
    parser.add_argument("--only", default=".*", help="a regular expression for the cases' names")
    options = parser.parse_intermixed_args()
    with tempfile.TemporaryDirectory() as folder:
        sides = [
            Installed(install(options.commit), Path(folder, "released")),
            Installed(Path(sys.executable), Path(folder, "present")),
        ]
        for side in sides:  # fills the caches
            side.run("first", ["tuner=equal"])
        names = [name for name in CASES if re.fullmatch(options.only, name)]
        failed = [name for name in names if not compare(sides, name, options.overrides)]
    sys.exit(f"Different or slower: {', '.join(failed)}" if failed else 0)


if __name__ == "__main__":
    main()
