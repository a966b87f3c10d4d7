"""`task=tune`: find weights, then measure them on held-out sentences."""

from collections.abc import Collection, Iterator
from dataclasses import replace

from ustune.base.errors import UstuneError
from ustune.base.files import write_atomically
from ustune.base.terminal import say, show_table, warn
from ustune.engines.base import Voice
from ustune.evaluation.heldout import HeldoutMeasures
from ustune.listening.panel import Panel
from ustune.reporting.findings import log_findings
from ustune.reporting.run_page import run_report
from ustune.reporting.tuning import log_examples, log_measures, log_weights
from ustune.synthesis.selection.weights import WeightTable
from ustune.tasks.config import Config, Job, Task
from ustune.tasks.shared.measuring import predict_opinions
from ustune.tasks.shared.trials import heldout_regret
from ustune.tasks.shared.tuning import check_tuning, pose_problem, solve_problem
from ustune.tuners.mos_mapping import MosFit
from ustune.tuners.shared.by_ear import NoPatternError


class Tune(Task):
    """Tune the weights, and measure them on held-out sentences."""

    takes_one_visit = True

    def groups_used(self, config: Config) -> tuple[str, ...]:
        return config.tuning_groups

    def check(self, config: Config) -> None:
        super().check(config)
        check_tuning(config)
        if config.user.is_live and not config.tuner.asks_listeners:
            raise UstuneError(
                f"user: tuner={config.tuner.name} asks nobody. Use tuner=bayes or aiga."
            )

    def title(self, config: Config) -> str:
        return f"{config.tuner.name} {config.engine.source_of_sentences(config.voice_config)}"

    def sections_read(self, config: Config) -> tuple[str, ...]:
        return config.tuning_sections

    def perform(self, job: Job) -> None:
        config, run = job.config, job.run
        voice = job.open_voice()
        is_measurable = _is_measurable(config, voice)
        with job.listeners() as panel:
            problem = pose_problem(job, voice, panel)
            try:
                weights = solve_problem(config, voice, problem)
                rated = {n for _, f in run.findings if isinstance(f, MosFit) for n in f.sentences}
            except NoPatternError as error:
                warn(str(error))
                run.tag({"no_pattern": str(error)})
                return
            finally:
                log_findings(run)
            log_weights(run, weights)
            for name, content in voice.exports(weights).items():
                write_atomically(run.folder / name, content)
                say(f"To apply them: {run.folder / name}")
            run.log(
                {f"importance/{n}": x for n, x in problem.tuning_set.importance(weights).items()}
            )
            if regret := heldout_regret(config, voice, weights, panel):
                run.log(regret)
                show_table([regret], "Regret of the simulated listeners on unheard phrases")

            measured: list[HeldoutMeasures] = []
            for fold, tuned in _tuned_folds(job, voice, weights, panel):
                heldout = _unrated(fold, rated)
                if not measured:
                    fold.diagnose(heldout, run)
                    log_examples(run, fold, tuned, heldout[: config.evaluation.audio_sentences])
                if heldout and is_measurable:
                    predicted = predict_opinions(config, fold, tuned, heldout)
                    measured.append(replace(fold.measure(tuned, heldout), predicted=predicted))
            log_findings(run)
            if measured:
                log_measures(run, HeldoutMeasures.pooled(measured))
            run.page(run_report(run.name, run.folder, config.corpus.speech))


def _is_measurable(config: Config, voice: Voice) -> bool:
    try:
        voice.check_recordings()
    except UstuneError as error:
        if not config.tuner.asks_listeners:
            raise
        warn(f"There will be no held-out measures. {error}")
        return False
    return config.judge.is_present or all(each.audio for each in voice.sentences)


def _tuned_folds(
    job: Job, voice: Voice, weights: WeightTable, panel: Panel
) -> Iterator[tuple[Voice, WeightTable]]:
    for number, fold in enumerate(voice.folds(), start=1):
        if fold is not voice:
            problem = pose_problem(job, fold, panel)
            try:
                monitor = job.run.within(f"fold_{number}")
                weights = solve_problem(job.config, fold, replace(problem, monitor=monitor))
            except NoPatternError as error:
                warn(f"Fold {number} is left out. {error}")
                continue
        yield fold, weights


def _unrated(voice: Voice, rated: Collection[str]) -> list[int]:
    """Held-out sentences whose ratings went into the weights can no longer measure them."""
    heldout = voice.split.heldout
    left = [each for each in heldout if voice.sentences[each].name not in rated]
    if len(left) < len(heldout):
        warn(f"{len(heldout) - len(left)} held-out sentences were rated, and are left out.")
    return left
