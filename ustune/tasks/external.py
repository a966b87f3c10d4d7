"""`task=tune` for an engine that is not ustune's own."""

from ustune.errors import UstuneError
from ustune.evaluation.heldout import HeldoutMeasures
from ustune.evaluation.objectives import Cepstral, ResynthesisError
from ustune.evaluation.split import Heldout
from ustune.external.engine import External, ExternalVoice
from ustune.external.scope import ExternalScope
from ustune.files import write_atomically
from ustune.levels.base import CorpusLevel
from ustune.listening.users.simulated import Simulated
from ustune.selection.weights import ALL, WeightTable
from ustune.tasks.config import Config
from ustune.tasks.job import Job
from ustune.terminal import say, warn


def check_external(config: Config, engine: External) -> None:
    tuner = config.tuner
    if tuner.needs_subcosts:
        raise UstuneError(f"tuner: {tuner.name} works on ustune's own sub-costs. Use cma or bayes.")
    if not isinstance(config.level, CorpusLevel) or not isinstance(config.evaluation, Heldout):
        raise UstuneError(f"engine: {engine.name} needs level=corpus and evaluation=heldout.")
    if not isinstance(config.objective, ResynthesisError | Cepstral):
        raise UstuneError(f"objective: engine={engine.name} needs resynthesis or cepstral.")
    if tuner.asks_listeners and isinstance(config.user, Simulated):
        raise UstuneError("user: simulated users judge ustune's own units. Use user=live.")
    if not tuner.asks_listeners and config.sentence_file:
        raise UstuneError(
            f"corpus: tuner={tuner.name} needs reference recordings (corpus=folder, and no "
            "engine.sentences). With text alone, use tuner=bayes user=live."
        )


def references_are_unseen(job: Job, voice: ExternalVoice) -> bool:
    """Whether the recordings can judge the engine. A search cannot do without them."""
    recordings = [each.audio for each in voice.sentences if each.audio]
    try:
        voice.engine.check_references(recordings)
    except UstuneError as error:
        if not job.config.tuner.asks_listeners:
            raise
        warn(f"There will be no held-out measures. {error}")
        return False
    return bool(recordings)


def export(job: Job, voice: ExternalVoice, weights: WeightTable) -> None:
    for name, content in voice.engine.exports(weights.as_dict()[ALL]).items():
        write_atomically(job.run.folder / name, content)
        say(f"To apply them: {job.run.folder / name}")


def measure_external(job: Job, voice: ExternalVoice, weights: WeightTable) -> HeldoutMeasures:
    """Against the engine's own defaults."""
    scope = ExternalScope(voice, job.split.heldout, job.config.analysis)
    names = tuple(voice.sentences[sentence].name for sentence in scope.sentences)
    return HeldoutMeasures(
        names, scope.measure(weights.matrix)[0], scope.under_defaults, "Defaults"
    )
