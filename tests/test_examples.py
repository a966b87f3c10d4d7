"""The examples in the docstrings, which run as they are written."""

import doctest
import importlib
import shutil

import pytest

from tests.support import ROOT, problem_for, require

# What an example may take as given, and the fixture that makes it.
GIVEN = {"units": "corpus_units", "problem": "problem", "result": "ga_result"}


def examples():
    for file in sorted((ROOT / "ustune").rglob("*.py")):
        if ">>>" in file.read_text("utf-8"):
            name = ".".join(file.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
            for example in doctest.DocTestFinder().find(importlib.import_module(name)):
                source = "".join(step.source for step in example.examples)
                is_slow = "ustune.run(" in source or "ustune.sweep(" in source or "result" in source
                marks = [pytest.mark.slow] if is_slow else []
                if source:
                    yield pytest.param(example, source, id=example.name, marks=marks)


@pytest.fixture
def problem(selector, split):
    return problem_for(selector, split)


@pytest.mark.parametrize(("example", "source"), list(examples()))
def test_example(example, source, request, runs_dir, tmp_path_factory, monkeypatch):
    if "task=export" in source:
        require(shutil.which("espeak-ng"), "espeak-ng is not installed")
    home = tmp_path_factory.getbasetemp() / "examples"
    if not home.exists():
        home.mkdir()
        (home / "runs").symlink_to(runs_dir)
    monkeypatch.chdir(home)
    example.globs = {
        name: request.getfixturevalue(fixture)
        for name, fixture in GIVEN.items()
        if name in source and f"{name} = " not in source
    }
    flags = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
    with monkeypatch.context() as patch:  # what a run prints is no part of an example
        patch.setattr("rich.console.Console.print", lambda *arguments, **options: None)
        assert not doctest.DocTestRunner(optionflags=flags).run(example).failed
