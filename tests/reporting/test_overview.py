"""Fitting MLflow's page of runs to a store. `test_ui` looks at the result in a browser."""

import json
import shutil

import pytest

from tests.released import laid_out
from tests.support import mlflow_client, new_run
from ustune.runs.run import running
from ustune.runs.tracking.copier import Copier
from ustune.runs.tracking.overview import refresh_overview
from ustune.runs.tracking.store import Store
from ustune.runs.tracking.views import view_tags

pytestmark = pytest.mark.slow  # MLflow takes seconds to import

NOTE, COLOUR = "mlflow.note.content", "mlflow.runColor"


@pytest.fixture
def store(empty_store, tmp_path):
    return Store(shutil.copytree(empty_store, tmp_path / "runs"))


def finished(store, name, tags=None, task="tune", **config):
    with running(run := new_run(store.runs_dir / name, name, task={"name": task}, **config)):
        run.tag(tags or {})
    Copier(store).copy(run.folder)


def names_in(view, store):
    """The runs that MLflow finds with a view's own filter, in its order."""
    state = json.loads(
        json.loads(store.experiment_tags()[f"mlflow.sharedViewState.{view}"])["state"]
    )
    found = mlflow_client(store.artifacts.parent).search_runs(
        [store.experiment_id], state["searchFilter"], order_by=[state["orderByKey"]]
    )
    return [run.info.run_name for run in found]


@pytest.mark.parametrize(
    ("release", "searches", "by_ear"),
    [("ced8e4b", {"clusters", "uninterrupted"}, {"aiga", "bayes"}), ("8e62c18", {"ga"}, set())],
)
def test_a_releases_store_gains_the_views_and_loses_nothing(
    release, searches, by_ear, tmp_path, runs_dir
):
    store = Store(laid_out(release, tmp_path / "old", runs_dir) / "runs")
    before = list(store.runs())
    refresh_overview(store)
    after = list(store.runs())
    for old, new in zip(before, after, strict=True):
        assert new._replace(tags=old.tags) == old
        assert old.tags.items() <= new.tags.items()
    assert searches <= set(names_in("ustune-fitness", store))
    assert not {"tiny", *by_ear} & set(names_in("ustune-fitness", store))  # tiny is a regression
    assert by_ear <= set(names_in("ustune-by-ear", store))
    assert not searches & set(names_in("ustune-by-ear", store))
    errors = {r.name: r.metrics["heldout/objective"] for r in before if r.name in searches}
    assert [n for n in names_in("ustune", store) if n in errors] == sorted(errors, key=errors.get)
    assert "heldout/objective_low" in store.experiment_tags()["mlflow.sharedViewState.ustune"]
    refresh_overview(store)
    assert list(store.runs()) == after


def test_the_newest_verdict_replaces_the_last_and_keeps_the_users_words(store):
    store.tag_experiment({NOTE: "My *own* notes"})
    finished(store, "first", {"comparison": "a won"}, "sweep")
    store.tag_experiment({NOTE: store.experiment_tags()[NOTE] + "\n\nand more"})
    finished(store, "<i>second", {"comparison": r"<img src=x> \1 won"}, "sweep")
    finished(store, "one run", {"verdict": "a won"})
    refresh_overview(store)
    description = store.experiment_tags()[NOTE]
    assert description.startswith("My *own* notes\n")
    assert description.endswith("\nand more")
    assert r"&lt;img src=x&gt; \1 won" in description
    assert not any(part in description for part in ("a won", "<i>"))


def test_seeds_share_a_colour_and_a_users_choice_stays(store):
    for tuner in "ab":
        for seed in (0, 1):
            finished(store, f"{tuner}{seed}", tuner=tuner, seed=seed)
        refresh_overview(store)
    finished(store, "chosen", {COLOUR: "#123456"}, tuner="a", seed=2)
    refresh_overview(store)
    colours = {run.name: run.tags[COLOUR] for run in store.runs()}
    assert colours["a0"] == colours["a1"] != colours["b0"] == colours["b1"]
    assert colours["chosen"] == "#123456"
    for tuner in "cdefghijkl":
        finished(store, tuner, tuner=tuner)
    refresh_overview(store)
    assert len({run.tags[COLOUR] for run in store.runs()}) == 13


def test_the_views_fit_in_their_tags_however_many_weights_there_are():
    from mlflow.utils.validation import MAX_EXPERIMENT_TAG_VAL_LENGTH

    tags = view_tags([f"weight/{number:0243}" for number in range(500)])
    assert max(map(len, tags.values())) <= MAX_EXPERIMENT_TAG_VAL_LENGTH
