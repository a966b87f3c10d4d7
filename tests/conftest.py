import gc
import os
import re
import shutil
import signal
from pathlib import Path

import pytest
from hypothesis import settings
from playwright.sync_api import sync_playwright
from threadpoolctl import threadpool_limits

import ustune
import ustune.runs.run
from tests.support import CATALAN, RUSSIAN, configure, require
from ustune.engines.base import ResourceCache

# A shell's background jobs ignore SIGINT, and so would every program that the tests start.
signal.signal(signal.SIGINT, signal.default_int_handler)
threadpool_limits(1)
gc.set_threshold(200_000)  # as in `__main__`: MLflow's many objects make each collection slow
os.environ["OPENBLAS_NUM_THREADS"] = "1"
settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")
os.environ.pop("MLFLOW_TRACKING_URI", None)
os.environ["MLFLOW_DISABLE_TELEMETRY"] = "true"

SLOW_FIXTURES = {"run", "ga_result", "browser", "russian", "multisyn"}


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """A test that needs a whole run, a browser or the recorded voice is slow without saying so."""
    for item in items:
        if SLOW_FIXTURES & set(item.fixturenames):
            item.add_marker(pytest.mark.slow)


@pytest.fixture(scope="session")
def test_data():
    folder = os.environ.get("USTUNE_TEST_DATA")
    require(folder, "USTUNE_TEST_DATA does not name a folder with arctic_slt/ and labels/")
    return Path(folder)


@pytest.fixture(scope="session")
def russian():
    require(RUSSIAN.is_dir(), "Debian's festvox-ru is not installed")
    return RUSSIAN


@pytest.fixture(scope="session")
def runs_dir(tmp_path_factory):
    """Each worker has a store of its own, but all share one cache, as a user's processes may."""
    folder, base = tmp_path_factory.mktemp("runs"), tmp_path_factory.getbasetemp()
    cache = (base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "cache"
    cache.mkdir(exist_ok=True)
    (folder / "cache").symlink_to(cache)
    return folder


@pytest.fixture(scope="session", autouse=True)
def each_kind_of_plot_rendered_once():
    """Every plot is built, but rendering the same kind again for each run is slow."""
    render, rendered = ustune.runs.run.png, {}

    def render_once(figure):
        kind = re.sub(r"\d+", "", figure.get_suptitle()), len(figure.axes)
        if kind not in rendered:
            rendered[kind] = render(figure)
        return rendered[kind]

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(ustune.runs.run, "png", render_once)
        yield


@pytest.fixture(scope="session")
def voice(tmp_path_factory):
    """The first 80 Catalan sentences, as a user's folder."""
    folder = tmp_path_factory.mktemp("voice")
    for file in sorted(CATALAN.glob("ca_*"))[:160]:
        shutil.copy(file, folder)
    return folder


@pytest.fixture(scope="session")
def small(voice, runs_dir):
    """Overrides that shrink the real config."""
    return [
        "corpus=folder",
        f"corpus.path={voice}",
        f"runs_dir={runs_dir}",
        "evaluation.tuning_sentences=12",
        "evaluation.heldout_sentences=8",
        "evaluation.audio_sentences=1",
    ]


@pytest.fixture(scope="session")
def run(small):
    return lambda *overrides, **options: ustune.run(*small, *overrides, **options)


@pytest.fixture(scope="session")
def config(small):
    return configure(*small)


@pytest.fixture(scope="session")
def resources():
    return ResourceCache()


@pytest.fixture(scope="session")
def corpus_units(config, resources):
    return resources.units(config.voice_config)


@pytest.fixture(scope="session")
def inventory(corpus_units):
    return corpus_units.inventory


@pytest.fixture(scope="session")
def split(config, inventory):
    return config.evaluation.final(len(inventory.utterances))


@pytest.fixture(scope="session")
def selector(config, resources):
    return config.engine.open(config.voice_config, resources).selector


@pytest.fixture(scope="session")
def ga_result(run):
    return run("tuner=ga", "tuner.population=40", "tuner.generations=10")


QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--mute-audio",
]


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    require(chromium, "Chromium is not on the PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=QUIET)


@pytest.fixture(scope="session")
def multisyn(russian, tmp_path_factory):
    """The file that defines a small Multisyn voice."""
    from scripts.build_multisyn import build

    require(
        shutil.which("festival") and shutil.which("sig2fv"), "Festival or speech-tools is missing"
    )
    return build(tmp_path_factory.mktemp("multisyn"), 25)
