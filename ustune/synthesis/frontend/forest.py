"""Regression trees that scikit-learn fits, kept as plain arrays so that a voice needs no pickle."""

from typing import Any, NamedTuple

import numpy as np

from ustune.base.arrays import Floats, Ints

_TREES, _LEAF, _SHARE_OF_FEATURES, _MOST_SAMPLES = 24, 8, 0.4, 20_000


class Trees(NamedTuple):
    """All trees' nodes, end to end. A leaf leads to itself."""

    roots: Ints
    feature: Ints
    threshold: Floats
    children: Ints
    value: Floats

    @staticmethod
    def fitted(features: Floats, outputs: Floats) -> "Trees":
        from sklearn.ensemble import ExtraTreesRegressor

        scale = np.maximum(outputs.std(axis=0), 1e-9)
        sampling = (
            {"bootstrap": True, "max_samples": _MOST_SAMPLES}
            if len(features) > _MOST_SAMPLES
            else {}
        )
        forest = ExtraTreesRegressor(
            _TREES,
            min_samples_leaf=_LEAF,
            max_features=_SHARE_OF_FEATURES,
            random_state=0,
            **sampling,
        )
        scaled = outputs / scale
        return Trees.of(forest.fit(features, scaled if len(scale) > 1 else scaled[:, 0]), scale)

    @staticmethod
    def of(forest: Any, scale: Floats) -> "Trees":
        trees = [each.tree_ for each in forest.estimators_]
        roots = np.cumsum([0, *(tree.node_count for tree in trees[:-1])])
        children = [
            root
            + np.where(
                tree.children_left < 0,
                np.arange(tree.node_count),
                [tree.children_left, tree.children_right],
            ).T
            for root, tree in zip(roots, trees, strict=True)
        ]
        return Trees(
            roots,
            np.concatenate([tree.feature for tree in trees]).clip(0).astype(np.int32),
            np.concatenate([tree.threshold for tree in trees]),
            np.concatenate(children).astype(np.int32),
            (np.concatenate([tree.value[..., 0] for tree in trees]) * scale).astype(np.float32),
        )

    def predict(self, features: Floats) -> Floats:
        rows, trees = np.indices((len(features), len(self.roots))).reshape(2, -1)
        nodes, rows, children = self.roots[trees], rows * features.shape[1], self.children.ravel()
        for step in range(len(self.feature)):  # a bound, should a file's trees run in circles
            before, values = nodes, features.take(rows + self.feature.take(nodes))
            nodes = children.take(2 * nodes + (values > self.threshold.take(nodes)))
            if step % 4 == 3 and np.array_equal(before, nodes):
                break
        values = self.value.take(nodes, axis=0).reshape(-1, len(self.roots), self.value.shape[1])
        means: Floats = values.mean(axis=1)
        return means
