import numpy as np
import pytest
from sklearn.ensemble import ExtraTreesRegressor

from ustune.synthesis.frontend.phone_map import PhoneMap, align, contexts_of
from ustune.synthesis.frontend.prosody import Forest


def test_the_trees_predict_what_scikit_learn_does():
    rng = np.random.default_rng(0)
    features, outputs = rng.random((300, 5), np.float32), rng.normal(size=(200, 2))
    forest = ExtraTreesRegressor(7, random_state=0).fit(features[:200], outputs)
    found = Forest.from_sklearn(forest, np.ones(2)).predict(features[200:])
    assert found == pytest.approx(forest.predict(features[200:]), abs=1e-5)


def test_a_planted_phone_map_is_learnt():
    rng = np.random.default_rng(0)
    planted = {**{c: [c.upper()] for c in "abdefgiklm"}, "x": ["K", "S"], "h": []}

    def spelt(word):
        return [
            label
            for n, c in enumerate(word)
            for label in (["Z"] if word[n : n + 2] == "da" else planted[c])
        ]

    words = ["".join(rng.choice(list(planted), 14)) for _ in range(220)]
    taken = align(words, list(map(spelt, words)), range(200))
    examples = [
        (contexts, tuple(spelt(word)[stop - count : stop]))
        for word, counts in zip(words[:200], taken, strict=False)
        for contexts, count, stop in zip(contexts_of(word), counts, counts.cumsum(), strict=True)
    ]
    learnt = PhoneMap.fit(examples)
    for word in words[200:]:
        found = [label for each in contexts_of(word) for label in learnt.labels(each)]
        assert found == spelt(word)


def test_the_context_keys_are_those_that_exported_voices_store():
    assert contexts_of(["k", "ˈa", "t"])[1] == ["# k [a] t # ", "k [ˈa] t", "[ˈa] t", "[ˈa]", "a"]
