"""Tuning a voice by itself, with no run to track and no report."""

from functools import partial

import numpy as np

from ustune.base.monitor import Monitor
from ustune.engines.base import ResourceCache
from ustune.extend import Problem
from ustune.listening.panel import Panel


def open_voice(config):
    return config.engine.open(config.voice_config, ResourceCache())


def problem_of(config, voice):
    score = partial(config.judge.cached_score, cache=config.cache)
    objective = config.objective.with_judge(score, voice.space.centre)
    tuning_set = voice.tuning_set().over(objective.tuning_and_check_sentences(voice.split)[0])
    rng, panel = np.random.default_rng(config.seed), Panel(config.user, config.seed)
    return Problem(voice.space, tuning_set, objective, rng, Monitor(), panel)
