"""The parts of the ablation: its variants, the answers that trials share, and its report."""

import csv

import numpy as np
import pytest

from tests.support import configure, new_run, problem_for
from ustune.base.errors import UstuneError
from ustune.listening.users.simulated import Simulated, SimulatedListener
from ustune.reporting.ablation import FULL_METHOD, Outcome, ablation_report
from ustune.tasks.shared.trials import Trial
from ustune.tasks.studies.aiga_variants import INGREDIENTS
from ustune.tuners.aiga import Aiga
from ustune.tuners.shared.by_ear import reliabilities


@pytest.mark.slow
def test_the_level_gets_three_clusters_only_if_it_has_any():
    assert configure("experiment=aiga_ablation").level.clusters == 3
    assert configure("experiment=aiga_ablation", "level=corpus").level.name == "corpus"


@pytest.fixture(scope="module")
def quick():
    return configure("experiment=aiga_ablation_quick")


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"ablate": {"tuner": {"populaton": 8}}}, "task.ablate: .* Did you mean 'population'"),
        ({"ablate": {"tuner": {"population": [8, 9]}}}, "'tuner.population=9', .* power of two"),
        ({"ablate": {"cost": {"norm": 2}}}, "task.ablate.cost: .* keys of tuner and user"),
        ({"variants": {"x": {"user": {"guessers": 1}}}}, "task.variants: in 'x', user.guessers"),
        ({"ingredients": []}, "no variant is left"),
    ],
)
def test_a_bad_variant_is_named_before_any_work(quick, changes, message):
    with pytest.raises(UstuneError, match=message):
        quick.task.changed(**changes).check(quick)


def test_a_built_in_variant_changes_only_the_keys_that_its_label_names(quick):
    def flat(keys, path=""):
        for key, value in keys.items():
            if isinstance(value, dict):
                yield from flat(value, f"{path}{key}.")
            else:
                yield path + key, value

    for label, (variant, _) in INGREDIENTS.items():
        before, after = (dict(flat(each.as_dict())) for each in (quick, variant.of(quick)))
        changed = [key for key in before if before[key] != after[key]]
        assert len(changed) + (not variant.clustered) == 1 + label.count(" or "), label


def test_a_released_label_still_drops_its_variant(quick):
    only = {"ingredients": ["no kappa weighting"], "variants": {"no kappa weighting": None}}
    with pytest.raises(UstuneError, match="no variant is left"):
        quick.task.changed(**only).check(quick)


@pytest.mark.parametrize(("group", "option"), [("level", "unit"), ("tuner", "bayes")])
def test_an_unfit_option_is_blamed(quick, group, option):
    with pytest.raises(UstuneError, match=f"^{group}: .*{option}"):
        quick.task.check(quick.changed(**{group: option}))


@pytest.mark.slow
@pytest.mark.parametrize("sentences", [1, 2])
def test_shared_answers_change_no_result(sentences, selector, split, monkeypatch):
    problem, shared = problem_for(selector, split), {}
    tuner = Aiga(population=4, comparisons=9, sentences=sentences, phrases_per_test=2)
    user = Simulated(count=3, guessers=0.3, noise=1, disagreement=0.5, fatigue=1)
    Trial(tuner.changed(comparisons=12), problem, user, 0, shared)
    Trial(tuner, problem, user, 0, shared)
    assert len(shared) == 3 * sentences  # a test can be cut short only if no other follows it
    for changed in (user, user.changed(count=4), user.changed(noise=0)):
        alone, sharing = (Trial(tuner, problem, changed, 0, each) for each in (None, shared))
        assert sharing.returned(tuner, [6, 9]) == pytest.approx(alone.returned(tuner, [6, 9]))
        assert sharing.kappa([6, 9]) == pytest.approx(alone.kappa([6, 9]))
        assert sharing.regret_of_newcomers == pytest.approx(alone.regret_of_newcomers)
        first_six = {name: [t.until(6) for t in own] for name, own in alone.tests.items()}
        for name, expected in reliabilities(first_six, problem.space).items():
            found = sharing.listeners(6)[name]
            assert found.probability == pytest.approx(expected.probability, abs=1e-4)
            assert found.choices == expected.choices
        for name, expected in reliabilities(alone.tests, problem.space).items():
            found = sharing.listeners(9)[name]  # from the evidence of six answers, and three more
            assert found.posterior == pytest.approx(expected.posterior, rel=1e-3)
    monkeypatch.setattr(SimulatedListener, "answer", None)  # nobody can be asked any more
    assert Trial(tuner.changed(pattern="mean"), problem, user.changed(count=1), 0, shared).tests


@pytest.mark.slow
def test_the_report_has_one_figure_and_defines_its_columns(tmp_path):

    def outcomes(*regrets):
        return [Outcome([15], np.array([each]), np.ones(1), 0.5, {"Kappa": 1}) for each in regrets]

    run = new_run(tmp_path, "study")
    found = {FULL_METHOD: outcomes(0.1, 0.5, 0.9), "<b>": outcomes(0.3, 0.71, 1.09)}
    run.page(ablation_report(run, found, {"<b>": "Planting"}, {"noise": {0.8: FULL_METHOD}}))
    page = (tmp_path / "report.html").read_text()
    assert "Planting harms: it raises regret by 0.200" in page
    assert page.count("<img") == 1
    assert "<b>" not in page
    assert [each.name for each in (tmp_path / "plots").glob("*.png")] == ["ablation.png"]
    columns = next(csv.reader((tmp_path / "ablation.csv").read_text().splitlines()))
    for column in columns:
        assert f">{column.removesuffix(' low').removesuffix(' high')}</td>" in page
