"""The paths by which the releases' options and public objects could be stored or imported."""

import pickle
import pkgutil
import subprocess
import sys

import pytest

import ustune
from tests.support import ROOT, configure

PATHS = {
    path for file in ROOT.glob("tests/data/*/import_paths.txt") for path in file.read_text().split()
}


def test_each_released_path_leads_to_its_object():
    renamed = {"ResynthesisError": "ResynthesisObjective", "Judged": "JudgeObjective"}
    assert len(PATHS) > 100
    for path in sorted(PATHS):
        name = path.rpartition(".")[2]
        assert pkgutil.resolve_name(path).__name__ == renamed.get(name, name), path


def test_a_config_may_name_a_class_by_its_released_path():
    old = "normalization._target_=ustune.selection.normalization.MinMax"
    assert type(configure(old).normalization) is type(
        configure("normalization=minmax").normalization
    )


def test_a_pickled_result_opens():
    assert pickle.loads(b"custune.tracking.result\nResult\n.") is ustune.Result


def test_a_script_that_a_release_installed_still_starts():
    script = "from ustune.speaking.say import main; main(['--help'])"
    assert b"ustune-say" in subprocess.check_output([sys.executable, "-c", script])


@pytest.mark.parametrize("path", ["ustune.selection.nothing", "ustune.room.live.Nothing"])
def test_what_never_existed_is_still_missing(path):
    with pytest.raises(AttributeError):
        pkgutil.resolve_name(path)
