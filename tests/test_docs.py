"""The manual says what the code does."""

import json
import re
import shlex
import subprocess
import sys

import pytest

from tests.support import ROOT, configure
from ustune.cli.composition import Composer
from ustune.cli.plan import sweep_of

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted(ROOT.glob("docs/*.md"))]
COMMANDS = sorted(
    {
        command
        for page in PAGES
        for command in re.findall(
            r"python -m ustune ([^`#\n]+)", page.read_text().replace("\\\n", " ")
        )
        if not re.search(r"--\w", command)
    }
)


def schema_in(text):
    """Versions of pydantic differ in whether they write 0 or 0.0, and state this default."""
    implied = ("additionalProperties", True)
    return json.loads(text, object_pairs_hook=lambda pairs: dict(p for p in pairs if p != implied))


@pytest.mark.slow
def test_the_reference_is_current(tmp_path):
    subprocess.run(
        [sys.executable, ROOT / "scripts" / "generate_reference.py", tmp_path], check=True
    )
    for name, read in (("config.md", str), ("api.md", str), ("config.schema.json", schema_in)):
        kept, fresh = (read((folder / name).read_text()) for folder in (ROOT / "docs", tmp_path))
        assert kept == fresh, "run `make reference`"


@pytest.mark.parametrize("command", COMMANDS)
def test_each_command_has_a_valid_config(command):
    composer, words = Composer(), shlex.split(command)
    overrides = [word for word in words if word != "-m"]
    plan = sweep_of(composer, overrides, "-m" in words)
    assert composer.compose(plan.jobs[-1].overrides if plan else overrides).config


def test_the_piper_example_has_a_valid_config(tmp_path):
    page = (ROOT / "docs" / "engines.md").read_text()
    (tmp_path / "engine").mkdir()
    (tmp_path / "engine" / "piper.yaml").write_text(re.findall(r"(?s)```yaml\n(.*?)```", page)[0])
    (overrides,) = re.findall(r"--config-dir my_conf (.*)", page)
    config = configure(*overrides.split(), config_dir=tmp_path)
    assert list(config.engine.parameters) == ["length"]


def test_links_lead_somewhere():
    for page in PAGES:
        for target in re.findall(r"\]\(([^)#:]+)(?:#[^)]*)?\)", page.read_text()):
            assert (page.parent / target).exists(), f"{page.name}: {target}"
