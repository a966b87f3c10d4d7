"""The regression model behind prosody prediction: extremely randomized trees (Geurts et al., 2006).

scikit-learn fits them. They are then kept, and evaluated, as plain arrays, so that an exported
voice needs neither a pickle nor scikit-learn.
"""

from typing import Any, NamedTuple

import numpy as np

from ustune.base.arrays import Floats, Ints

_TREES = 24
_SETTINGS = {"min_samples_leaf": 8, "max_features": 0.4, "random_state": 0}
_MAX_SAMPLES = 20_000
"""Beyond this many samples, each tree sees a bootstrap sample of this size, to bound the time."""


class Forest(NamedTuple):
    """The nodes of all trees, end to end. Exported voices store the arrays under these names."""

    roots: Ints
    """The first node of each tree."""
    feature: Ints
    """The column that each node tests. A value above the node's `threshold` goes right."""
    threshold: Floats
    children: Ints
    """Left and right, shape (nodes, 2). A leaf is its own child."""
    value: Floats
    """The prediction, shape (nodes, outputs)."""

    @staticmethod
    def fit(features: Floats, outputs: Floats) -> "Forest":
        """Fit a forest to `features` (samples, features) and `outputs` (samples, outputs)."""
        from sklearn.ensemble import ExtraTreesRegressor

        model = ExtraTreesRegressor(_TREES, **_SETTINGS)
        if len(features) > _MAX_SAMPLES:
            model.set_params(bootstrap=True, max_samples=_MAX_SAMPLES)
        scale = np.maximum(outputs.std(axis=0), 1e-9)  # so that all outputs count alike in a split
        scaled = outputs / scale
        model.fit(features, scaled if len(scale) > 1 else scaled[:, 0])
        return Forest.from_sklearn(model, scale)

    @staticmethod
    def from_sklearn(model: Any, scale: Floats) -> "Forest":
        """Return a fitted scikit-learn forest as arrays, with its outputs multiplied by `scale`."""
        trees = [each.tree_ for each in model.estimators_]
        roots = np.cumsum([0, *(tree.node_count for tree in trees[:-1])])
        children = []
        for root, tree in zip(roots, trees, strict=True):
            left, right = tree.children_left, tree.children_right
            children.append(root + np.where(left < 0, np.arange(len(left)), [left, right]).T)
        return Forest(
            roots,
            np.concatenate([tree.feature for tree in trees]).clip(0).astype(np.int32),
            np.concatenate([tree.threshold for tree in trees]),
            np.concatenate(children).astype(np.int32),
            (np.concatenate([tree.value[..., 0] for tree in trees]) * scale).astype(np.float32),
        )

    def predict(self, features: Floats) -> Floats:
        """Return the mean of the trees' predictions, shape (samples, outputs)."""
        # Every pair of a sample and a tree descends at once, by indices into the flattened arrays.
        samples, trees = np.indices((len(features), len(self.roots))).reshape(2, -1)
        row_starts = samples * features.shape[1]
        nodes = self.roots[trees]
        for step in range(len(self.feature)):  # a bound, in case a damaged file's trees have cycles
            values = features.take(row_starts + self.feature.take(nodes))
            before = nodes
            nodes = self.children.take(2 * nodes + (values > self.threshold.take(nodes)))
            if step % 4 == 3 and np.array_equal(before, nodes):  # checking at every step costs more
                break
        leaves = self.value.take(nodes, axis=0).reshape(-1, len(self.roots), self.value.shape[1])
        return np.asarray(leaves.mean(axis=1))
