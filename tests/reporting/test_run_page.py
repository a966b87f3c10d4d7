"""A single run's verdict and report."""

import html
import re
import shlex

import numpy as np
import pytest

from tests.support import ROOT, configure, table
from ustune import UstuneError
from ustune.corpus.audio import Waveform
from ustune.evaluation.heldout import HeldoutMeasures, PredictedScores
from ustune.reporting.run_page import run_report
from ustune.reporting.verdicts import by_ear_verdict, measured_verdict
from ustune.runs.tables import write_table


def measures(ratios, gains=None):
    """Each sentence's errors are these multiples of the untuned ones, and twice the baseline's."""
    untuned, count = np.ones((len(ratios), 8)), len(ratios)
    tuned, predicted = untuned * np.array(ratios)[:, None], None
    if gains:
        scores = np.column_stack([3 + np.array(gains), np.zeros(count), np.full(count, 5)])
        predicted = PredictedScores("judge", scores, np.full(count, 3.0))
    names = tuple(map(str, range(count)))
    return HeldoutMeasures(names, tuned, tuned / 2, predicted=predicted, untuned=untuned)


def shown(page, tag):
    return [html.unescape(each) for each in re.findall(f"<{tag}>(.*?)</{tag}>", page, re.DOTALL)]


@pytest.mark.parametrize(
    ("ratios", "gains", "words"),
    [
        # The deviation is 0.01, and t is 4.303 for three values: 4.303 * 0.01 / sqrt(3) = 0.025.
        (
            [0.89, 0.9, 0.91],
            None,
            "overall error (-10.0%, 95% interval -12.5% to -7.5%).",
        ),
        ([1.09, 1.1, 1.11], None, "raise the overall error (+10.0%"),
        ([0.7, 0.9, 1.1], None, "do not clearly change the overall error (-10.0%"),
        ([1, 1, 1], [0, 0, 0], "error unchanged and leave the predicted MOS unchanged"),
        ([1, 1, 1], [0.19, 0.2, 0.21], "raise the predicted MOS (+0.20, 95% interval +0.18 to"),
        ([0.5], None, "-50.0% (one sentence cannot tell how surely)"),
    ],
)
def test_the_verdict_claims_only_what_the_interval_shows(ratios, gains, words):
    assert words in measured_verdict(measures(ratios, gains)).text


def test_the_verdict_names_what_was_traded():
    found = measures([0.89, 0.9, 0.91])
    found.tuned[:, 6] *= 1.5
    verdict = measured_verdict(found)
    assert "Clear gains: MCD -10%" in verdict.text
    assert "Clear losses: Energy error +35%. Only a judge or listeners" in verdict.text
    assert not verdict.has_lost


def test_weights_that_lost_are_exported_only_by_force(run, tmp_path):
    lost = run("tuner=fixed", "tuner.weights=[0,0,1,0,0,0,0]", "corpus.language=ca")
    keys = "task=export", f"task.run={lost.folder}", f"task.output={tmp_path}/v.ustune"
    with pytest.raises(UstuneError, match=r"task\.force=true"):
        run(*keys)
    run(*keys, "task.force=true")
    assert (tmp_path / "v.ustune").exists()


def test_a_run_without_measures_claims_nothing():
    assert "not known" in measured_verdict(None).text


def test_tuning_by_ear_is_judged_by_the_listeners():
    metrics = {"heldout/vs_untuned": 1.2, "trust": 0.93}
    assert "is 93%" in by_ear_verdict(metrics, "live").text
    assert "task=listen" in by_ear_verdict({}, "live").text
    for regret, than in ((0.1, "lower"), (0.9, "higher")):
        said = by_ear_verdict(metrics | {"heldout/regret": regret, "baseline/regret": 0.5}, "some")
        assert f"some listeners' regret is {regret:.3f}, {than} than" in said.text


def test_the_untuned_voice_leads_and_users_text_stays_text(tmp_path):
    text, command = "=1 <b>&amp; l'àvia</b>", "python -m ustune 'run_name=<i> $x'"
    found = measures([0.89, 0.9, 0.91])
    write_table(tmp_path.joinpath, "vs_untuned", found.untuned_rows())
    write_table(tmp_path.joinpath, "heldout", found.rows())
    write_table(tmp_path.joinpath, "examples", [{"name": "a/1.10", "text": text}])
    (example := tmp_path / "audio" / "a" / "1.10").mkdir(parents=True)
    for version in ("tuned", "untuned", "equal"):
        (example / f"{version}.wav").write_bytes(Waveform(np.zeros(80), 8000).encoded())
    page = run_report("run", tmp_path, {"verdict": "It helps.", "command": command}).html()
    assert (shown(page, "strong"), shown(page, "pre")) == (["It helps."], [command])
    assert shown(page, "td")[:2] == ["a/1.10", text]
    assert "<b>" not in page
    references = [each for each in shown(page, "th") if each in ("Untuned", "Baseline")]
    assert references == ["Untuned", "Untuned", "Baseline", "Baseline"]
    assert "Equal weights" not in shown(page, "th")

    write_table(
        tmp_path.joinpath, "heldout", found.untuned_rows()
    )  # both references measure the same
    assert "common to all runs" not in run_report("run", tmp_path, {}).html()


def test_a_released_run_shows_its_baseline_and_nothing_untuned():
    page = run_report("run", ROOT / "tests" / "data" / "8e62c18" / "ga", {}).html()
    assert "Baseline" in shown(page, "th")
    assert "Untuned" not in page


def test_the_report_of_a_run_opens_with_its_verdict_and_its_command(ga_result, inventory):
    page = (ga_result.folder / "report.html").read_text()
    (verdict,), (command,) = shown(page, "strong"), shown(page, "pre")
    assert f"({ga_result.metrics['heldout/vs_untuned'] - 1:+.1%}, 95%" in verdict
    assert page.index("<strong>") < page.index("<pre>") < page.index("<h2>")
    assert configure(*shlex.split(command)[3:]).as_dict() == ga_result.config
    name, text = shown(page, "td")[:2]
    assert text == next(each.text for each in inventory.utterances if each.name == name)
    assert "hidden" not in " ".join(shown(page, "td"))


def test_planted_weights_stand_beside_those_found(run):
    result = run("tuner=challenger", "tuner.comparisons=3", "user.weights=[4,0,0,1,0,0,3]")
    page = (result.folder / "report.html").read_text()
    planted = re.findall(r">([\d.]+)</td>", page.partition("<td>hidden (simulated)")[2])[:7]
    assert list(map(float, planted)) == [0.5, 0, 0, 0.125, 0, 0, 0.375]
    assert [row["group"] for row in table(result.folder / "weights.csv")] == ["all"]
    assert f"regret is {result.metrics['heldout/regret']:.3f}" in shown(page, "strong")[0]


def test_a_panels_report_has_each_listener_and_names_the_guessers(run):
    result = run("tuner=aiga", "user.count=4", "user.guessers=0.25", "tuner.sentences=2")
    page = (result.folder / "report.html").read_text()
    assert "look like guesses: simulated_4." in page
    rows = re.findall(r"(?s)<tr>\s*<td[^>]*>(simulated_\d)</td>(.*?)</tr>", page)
    assert len(rows) == 4
    for name, cells in rows:
        own = [x for k, x in result.metrics.items() if re.fullmatch(f"tests/{name}/.*/kappa", k)]
        assert f"{result.metrics[f'reliability/{name}']:.3f}" in cells
        assert f"{sum(own) / len(own):.3f}" in cells
