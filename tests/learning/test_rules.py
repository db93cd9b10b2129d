"""scikit-learn's own checks of an estimator."""

import numpy as np
from sklearn.utils.estimator_checks import parametrize_with_checks

from barycentra.sklearn import BarycenterRepair, DistributionKMeans, TangentEmbedding


class RepairOfTwoGroups(BarycenterRepair):
    """The checks pass no groups, so the first column gives them."""

    def fit(self, X, y=None, groups=None):
        first = self._rows(X, reset=True)[:, 0]
        self.middle_ = np.median(first) if np.median(first) < first.max() else np.inf
        return super().fit(X, y, first > self.middle_)

    def transform(self, X, groups=None):
        return super().transform(X, self._rows(X, reset=False)[:, 0] > getattr(self, "middle_", 0))


VECTORS = {"check_fit1d": "a vector is a score per row"}


@parametrize_with_checks(
    [DistributionKMeans(2), TangentEmbedding(), RepairOfTwoGroups()],
    expected_failed_checks=lambda estimator: (
        VECTORS if isinstance(estimator, BarycenterRepair) else {}
    ),
)
def test_the_estimator_follows_the_rules(estimator, check):
    check(estimator)
