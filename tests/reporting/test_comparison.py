import re
from dataclasses import replace

import numpy as np
import pytest

from tests.support import table
from ustune.evaluation.heldout import HeldoutMeasures
from ustune.evaluation.split import Crossval
from ustune.reporting.setups import label_runs
from ustune.statistics.significance import holm, wilcoxon
from ustune.tasks.config import validate


def test_wilcoxons_test_of_six_gains_and_of_none():
    assert wilcoxon(np.arange(1.0, 7)) == pytest.approx(2 / 2**6)
    assert wilcoxon(np.zeros(6)) == 1


def test_holm_on_a_worked_example():
    assert holm([0.01, 0.04, 0.03, 0.005]) == pytest.approx([0.03, 0.06, 0.06, 0.02])
    assert holm([0.01, 0.005], count=4) == pytest.approx([0.03, 0.02])


def test_crossval_holds_each_sentence_out_once(run):
    splits = Crossval(folds=4).splits(23)
    assert sorted(s for split in splits for s in split.heldout) == list(range(23))
    assert not any(set(split.heldout) & set(split.training) for split in splits)

    result = run(
        "evaluation=crossval", "evaluation.folds=2", "~evaluation.heldout_sentences", "tuner=mlr"
    )
    assert len(set(HeldoutMeasures.load(result.folder / "heldout.json").sentences)) == 80
    assert result.metrics["fold_1/mlr/pairs"] < result.metrics["mlr/pairs"]


def test_the_report_pairs_only_what_can_be_paired(run, ga_result):
    hostile = "<script>alert(1)</script>"
    results = [
        ga_result,
        run("tuner=ga", "tuner.population=40", "tuner.generations=10", "seed=1"),
        run("tuner=equal", "cost=alias2003", f"cost.name={hostile}"),
        run("tuner=equal", "evaluation.seed=1"),
    ]
    compared = run("task=compare", f"task.runs=[{','.join(str(r.folder) for r in results)}]")

    ga, other, baseline = sorted(
        table(compared.folder / "measures_1.csv"), key=lambda r: r["Runs"], reverse=True
    )
    assert (ga["Runs"], other["Runs"], round(float(baseline["Objective"]), 6)) == ("2", "1", 1)
    mean = np.mean([result.metrics["heldout/objective"] for result in results[:2]])
    assert float(ga["Objective low"]) < float(ga["Objective"]) == pytest.approx(mean)
    assert [len(table(compared.folder / f"tests_{n}.csv")) for n in (1, 2)] == [3, 1]
    page = (compared.folder / "report.html").read_text()
    assert hostile not in page
    assert {source[:10] for source in re.findall('src="([^"]*)', page)} == {
        "data:image",
        "data:audio",
    }


def test_the_2003_study(run):
    result = run("experiment=alias2003", "tuner.population=20", "tuner.generations=10")
    assert result.children == ("mlr", "ga", "ga_mlr")
    costs = {row["Method"]: float(row["Mean cost"]) for row in table(result.folder / "costs.csv")}
    assert costs["GA"] < costs["MLR"]
    assert len(result.weights) > 3
    assert result.metrics["heldout/objective"] > 1


def test_set_ups_keep_their_names_and_a_resumed_run_is_no_other(ga_result):
    def varied(name, /, **config):
        return replace(ga_result, config={**ga_result.config, "run_name": name, **config})

    stored = validate(ga_result.config).as_dict()
    results = [
        varied("mine"),
        varied(None, **stored | {"seed": 1}),
        varied("b", level={"name": "unit"}),
    ]
    assert {label: len(runs) for label, runs in label_runs(results).items()} == {"mine": 2, "b": 1}
