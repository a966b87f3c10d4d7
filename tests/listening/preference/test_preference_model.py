"""The Bayesian tuner's posteriors, against sampling and direct computation."""

import numpy as np
import pytest
import scipy.stats

from ustune.listening.preference.model import Comparison, IndependentPrior, SampledPrior, infer
from ustune.listening.preference.peak_utilities import PeakUtilities

TIE, LAPSE = 0.3, 0.03


@pytest.fixture
def comparisons():
    rng = np.random.default_rng(0)
    rows = rng.normal(size=(12, 3))
    given = np.digitize(rows @ [1.5, 0.2, -1] + rng.normal(size=12), [-0.3, 0.3]) - 1
    assert set(given) == {-1, 0, 1}
    return [Comparison(*each, LAPSE) for each in zip(rows, given, strict=True)]


def prior_samples(deviation, count):
    samples = np.random.default_rng(1).normal(0, deviation, (count, 3))
    samples[:, :2] = abs(samples[:, :2])
    return samples


def importance_sampling(samples, comparisons):
    rows, given, _ = map(np.array, zip(*comparisons, strict=True))
    first, second = (scipy.stats.norm.cdf(sign * samples @ rows.T - 0.3) for sign in (1, -1))
    probabilities = np.choose(given + 1, [second, 1 - first - second, first]) * 0.97 + 0.01
    weights = probabilities.prod(axis=1)
    return np.average(samples, 0, weights), np.cov(samples.T, aweights=weights, bias=True)


def test_propagation_is_close_to_importance_sampling(comparisons):
    posterior = infer([IndependentPrior(np.full(3, 2.0), positive=2)], comparisons, TIE)
    mean, covariance = importance_sampling(prior_samples(2, 60_000), comparisons)
    assert posterior.mean == pytest.approx(mean, abs=0.1)
    assert posterior.covariance.diagonal() ** 0.5 == pytest.approx(
        covariance.diagonal() ** 0.5, rel=0.2
    )


def test_hypotheses_are_averaged_by_odds_and_evidence(comparisons):
    few, many = prior_samples(0.7, 10_000), prior_samples(2, 30_000)
    posterior = infer([SampledPrior(few, odds=1), SampledPrior(many, odds=3)], comparisons, TIE)
    mean, covariance = importance_sampling(np.vstack([few, many]), comparisons)
    assert posterior.mean == pytest.approx(mean, abs=1e-3)
    assert posterior.covariance == pytest.approx(covariance, abs=1e-3)


def test_both_kinds_of_hypothesis_measure_evidence_alike(comparisons):
    independent = IndependentPrior(np.full(3, 2.0), positive=2)
    sampled = SampledPrior(prior_samples(2, 40_000))
    evidence = [each.given(comparisons, TIE)[1] for each in (independent, sampled)]
    assert evidence[0] == pytest.approx(evidence[1], abs=0.7)


def test_many_answers_find_a_utility_between_the_samples():
    rng, planted = np.random.default_rng(2), np.array([1.5, 0.2, -1])
    samples, rows = prior_samples(1, 100), rng.normal(size=(3000, 3))
    samples = samples[np.abs(samples - planted).max(axis=1) > 0.3]
    given = np.digitize(rows @ planted + rng.normal(size=3000), [-0.3, 0.3]) - 1
    posterior = infer(
        [SampledPrior(samples)],
        [Comparison(*each, 0.001) for each in zip(rows, given, strict=True)],
        TIE,
    )
    assert posterior.mean == pytest.approx(planted, abs=0.1)
    assert np.all(np.abs(posterior.mean - planted) < 3 * posterior.covariance.diagonal() ** 0.5)


def test_a_few_components_describe_utilities_for_the_worst_spot():
    rng = np.random.default_rng(0)
    subcosts, share = rng.random((2, 200, 5, 4)) ** 2, np.full(200, 1 / 200)
    weights, norms = rng.dirichlet(np.ones(4), 500), rng.uniform(3, 8, 500)
    found = PeakUtilities(subcosts, [share, share], weights, norms)
    for phrase in subcosts:
        components = found.components(phrase, share)
        costs = [np.linalg.norm(phrase @ w, p, axis=1) for w, p in zip(weights, norms, strict=True)]
        true = scipy.stats.zscore(np.transpose(costs))
        means = phrase.mean(axis=1) - phrase.mean(axis=(0, 1))
        plain = means / np.sqrt(means.var(axis=0).sum()) @ found.on_means.T
        assert (true - plain).std() > 0.3
        assert (true - plain - components @ found.on_components.T).std() < 0.03


@pytest.mark.parametrize("versions", [1, 2, 40])
def test_negative_subcosts_and_few_versions_give_finite_features(versions):
    rng = np.random.default_rng(0)
    subcosts, share = rng.normal(size=(versions, 5, 4)), np.full(versions, 1 / versions)
    found = PeakUtilities([subcosts], [share], rng.dirichlet(np.ones(4), 99), rng.uniform(1, 8, 99))
    assert all(
        np.isfinite(each).all() for each in (found.components(subcosts, share), found.on_means)
    )


def test_whole_numbers_as_deviations_give_the_same_posterior():
    answers = [Comparison(np.array([0.5, -0.3]), 1, 0.02)] * 3
    whole, real = (
        infer([IndependentPrior(np.ones(2, kind))], answers).mean for kind in (int, float)
    )
    assert whole == pytest.approx(real)
    assert real[0] > 0.3
