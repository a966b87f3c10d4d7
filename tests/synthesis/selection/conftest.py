import pytest


@pytest.fixture
def tiny_run(run):
    """Run on few sentences and candidates."""
    fewer = "evaluation.tuning_sentences=4", "evaluation.audio_sentences=0", "engine.candidates=8"
    return lambda *overrides: run(*fewer, *overrides)
