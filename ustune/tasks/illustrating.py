"""`--report FOLDER`: the plots, audio and report of a finished tuning run, made afterwards."""

from pathlib import Path

from ustune.base.errors import UstuneError
from ustune.engines.base import ResourceCache
from ustune.reporting.run_page import illustrate
from ustune.reporting.tuning import log_examples
from ustune.runs.folder import has_record, read_record
from ustune.runs.result import has_result, read_result, save_result
from ustune.runs.run import Run
from ustune.runs.tracking.copier import copying
from ustune.tasks.execution import stored_config
from ustune.tasks.shared.stored_run import StoredRun


def add_report(folder: Path) -> None:
    """Add them to the run's folder and to its copy in MLflow. No figure changes."""
    if not (has_record(folder) and has_result(folder)) or read_result(folder).task != "tune":
        raise UstuneError(f"--report: {folder} is not the folder of a finished tuning run.")
    result, config = read_result(folder), stored_config(folder)
    run = Run(folder, read_record(folder))
    run.record.is_illustrated, run.record.tags = True, result.tags
    run.history |= {key: dict(curve) for key, curve in result.curves.items()}
    resources = ResourceCache()
    with copying(folder, config.store), resources.closing:
        voice, weights = StoredRun.of(result, config, "--report").open(resources)
        log_examples(run, voice, weights, voice.split.heldout[: config.evaluation.audio_sentences])
        illustrate(run)
        run.record.save(folder)
        save_result(read_result(folder))  # a newer result is what gets copied again
