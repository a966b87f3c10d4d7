import pytest


@pytest.fixture
def tiny_run(run, monkeypatch):
    """Run on few sentences and candidates. Plots are not rendered, which would take the longest."""
    monkeypatch.setattr("matplotlib.figure.Figure.savefig", lambda *_, **__: None)
    fewer = "evaluation.tuning_sentences=4", "evaluation.audio_sentences=0", "engine.candidates=8"
    return lambda *overrides: run(*fewer, *overrides)
