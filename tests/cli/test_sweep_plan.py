"""Which jobs a sweep comes to."""

import json
import shlex

import pytest

from ustune import UstuneError
from ustune.cli.composition import Composer
from ustune.cli.grid import Grid
from ustune.cli.plan import plan_sweep, read_plan, sweep_of

GRID = "# @package _global_\nhydra:\n  sweeper:\n    params:\n      seed: 1,2\n"


def planned(*typed, folder=None):
    return plan_sweep(Composer(folder), typed)


@pytest.fixture
def conf(tmp_path):
    (tmp_path / "experiment").mkdir()
    (tmp_path / "experiment" / "grid.yaml").write_text(GRID)
    return tmp_path


@pytest.mark.parametrize(
    ("typed", "values"),
    [
        ("seed=int(range(0.0,3.0))", ["0", "1", "2"]),
        ("targets=glob(*)", ["auto", "predicted", "recorded"]),
        ("targets=glob(*,exclude=pre*)", ["auto", "recorded"]),
    ],
)
def test_hydras_functions(typed, values):
    assert [job.overrides[0].partition("=")[2] for job in planned(typed).jobs] == values


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("seed=range(1000000000)", "seed: that makes 1,000,000,000 jobs"),
        ("seed=shuffle(range(1000000000))", "seed: that makes 1,000,000,000 jobs"),
        ("seed=range(400) tuner.generations=range(1,401)", "that makes 160,000 jobs"),
        ("seed=range(0,5,0)", "seed: the step of a range cannot be 0"),
        ("tuner.crossover=interval(0.1,0.5)", "Add hydra/sweeper=optuna"),
    ],
)
def test_what_no_grid_can_hold_is_refused(typed, message):
    with pytest.raises(UstuneError, match=message):
        planned(*typed.split())


@pytest.mark.parametrize(
    ("typed", "seeds"), [("-m", "12"), ("", "12"), ("-m seed=5", "5"), ("seed=5", "")]
)
def test_an_experiment_may_list_the_sweep(typed, seeds, conf):
    overrides = ["experiment=grid", *typed.removeprefix("-m").split()]
    plan = sweep_of(Composer(conf), overrides, "-m" in typed)
    assert [job.overrides[0] for job in (plan.jobs if plan else ())] == [f"seed={x}" for x in seeds]


def test_a_released_sweep_has_its_plan_in_its_identity(conf):
    config = {"task": {"name": "sweep"}, "overrides": ["tuner=ga,mlr", "seed='0','1'"]}
    identity = {"config": config, "command": f"python -m ustune -m --config-dir {conf}"}
    (conf / ".run.json").write_text(json.dumps({"format": 1, **identity}))
    plan = read_plan(conf)
    configs = [Composer().compose(job.overrides).config for job in plan.jobs]
    assert [(x.tuner.name, x.seed) for x in configs] == [
        ("ga", 0),
        ("ga", 1),
        ("mlr", 0),
        ("mlr", 1),
    ]
    assert ([job.folder for job in plan.jobs], plan.config_dir) == (list("0123"), str(conf))


def test_the_command_that_adds_seeds_keeps_the_subfolders(small, tmp_path):
    plan = plan_sweep(Composer(), [*small, "seed=0,1", "hydra.sweep.subdir=s${seed}"])
    grid = Grid(Composer(), Composer().compose(plan.jobs[0].overrides), plan, tmp_path)
    assert {"hydra.sweep.subdir=s${seed}", "seed=range(5)"} <= {*shlex.split(grid._command_for(5))}
