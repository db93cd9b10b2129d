"""Estimators that follow scikit-learn's rules. They need the extra `[sklearn]`."""

from collections.abc import Iterator
from typing import Any, ClassVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

try:
    from sklearn.base import (
        BaseEstimator,
        ClassNamePrefixFeaturesOutMixin,
        ClusterMixin,
        OneToOneFeatureMixin,
        TransformerMixin,
    )
    from sklearn.utils import check_random_state
    from sklearn.utils.validation import check_is_fitted, validate_data
except ImportError as error:
    raise ImportError(
        "barycentra.sklearn needs scikit-learn 1.7.1 or newer, which the extra [sklearn] installs"
    ) from error

from ._costs.public import CostLike
from ._data.alignment import numbered
from ._data.checks import as_choice, as_count, as_fraction, as_number, as_points, as_reals, reject
from ._data.labels import axis_labels
from ._learning import (
    DEFAULT_ITERATIONS,
    DEFAULT_TOL,
    Clustering,
    Embedding,
    Repair,
    Samples,
    Space,
    Work,
    group_numbers,
    row_length,
)
from ._math.arrays import Floats
from ._public import publish as _publish
from ._runtime.errors import InputError

__all__ = ["BarycenterRepair", "DistributionKMeans", "TangentEmbedding"]
_CENTERS = ("barycenter", "ball")


class _OfDistributions(ClassNamePrefixFeaturesOutMixin, TransformerMixin, BaseEstimator):  # type: ignore[misc]
    n_jobs: int | None
    threads: int | None
    progress: bool | None
    _space: Space

    def _named(self, X: Any, *, reset: bool) -> dict[str, object]:
        """A table of numbers has a distribution in each row, and scikit-learn checks its
        columns."""
        axes = len(getattr(X, "shape", ()))
        if axes in (1, 2) and not _holds_distributions(X):
            numbers = _validated(self, X, reset)
            has_names = axis_labels(X) and getattr(self, "cost", None) is not None
            return numbered(X if has_names else numbers, "X")
        for name in ("n_features_in_", "feature_names_in_") if reset else ():
            self.__dict__.pop(name, None)
        if axes == 2:  # one column of a table, as ColumnTransformer gives it
            return numbered(np.asarray(X)[:, 0], "X")
        return numbered(np.asarray(X) if hasattr(X, "__array__") and not axes else X, "X")

    def fit_transform(self, X: Any, y: object = None) -> Floats:
        """Fit the estimator, and transform the same distributions.

        Parameters
        ----------
        X : iterable
            The distributions, as for `fit`.
        y : ignored
            It is there for pipelines.

        Returns
        -------
        ndarray
            What `transform` gives: a row per distribution.
        """
        X = list(X) if isinstance(X, Iterator) else X
        return np.asarray(self.fit(X, y).transform(X))

    def _fitted_samples(self, X: Any) -> Samples:
        check_is_fitted(self)
        return self._space.samples(self._named(X, reset=False))

    def _work(self) -> Work:
        return Work(self._space, self.n_jobs, self.threads, self.progress)


def _holds_distributions(table: Any) -> bool:
    """In its one column, where another table has numbers."""
    if hasattr(table, "nnz") or table.shape[1:] not in ((), (1,)) or not table.shape[0]:
        return False
    first = np.asarray(table).flat[0]
    return hasattr(first, "__len__") or type(first).__module__ == "barycentra"


def _validated(estimator: object, X: Any, reset: bool) -> Floats:
    try:
        options = {"dtype": np.float64, "order": "C", "ensure_all_finite": False}
        numbers = np.asarray(validate_data(estimator, X, reset=reset, **options))
    except ValueError as error:
        raise InputError(str(error)) from None
    reject(~np.isfinite(numbers), numbers, "X", "it must not be NaN or infinite")
    return numbers


class DistributionKMeans(ClusterMixin, _OfDistributions):  # type: ignore[misc]
    r"""Cluster distributions by their transport costs, around barycenters or ball centers.

    This is k-means with distributions in place of points. It seeks the centers
    :math:`b_k` that solve

    .. math:: \min_b \sum_t \min_k W(b_k, a_t),

    where :math:`W(b_k, a_t)` is the optimal transport cost to input t. The optimum is
    local.

    Parameters
    ----------
    n_clusters : int, default 8
        The number of clusters.
    center : {"barycenter", "ball"}, default "barycenter"
        "barycenter" lowers the sum of the costs. "ball" lowers each cluster's largest
        cost, so that no input is left far from its center.
    cost : Cost or matrix, optional
        By default the squared Euclidean distance. One matrix serves all inputs.
    init : "k-means++" or list, default "k-means++"
        How to seed the centers, or `n_clusters` distributions to start from.
    n_init : int, default 1
        The number of seedings to try. The best outcome counts.
    max_iter : int, default 100
        The most iterations of each. One that ends there gives a `ConvergenceWarning`.
    tol : float, default 1e-4
        The relative change of the objective at which the clusters have settled.
    random_state : int, RandomState or Generator, optional
        Decides the seeds, as in scikit-learn.
    n_jobs : int, optional
        Hands the transports and the centers to joblib's workers, which may be those of
        a Dask cluster. By default this process's threads do the work.
    threads : int, optional
        At most this many threads in this process, or in each worker.
    progress : bool, optional
        Whether to show a bar on standard error. By default it appears after five
        seconds.

    Attributes
    ----------
    cluster_centers_ : list
        The centers. If the inputs share their points, cells or nodes, the centers lie
        on those.
    labels_ : ndarray of int
        Each input's cluster.
    costs_ : ndarray
        Each input's transport cost from its center.
    inertia_ : float
        The sum of those costs.
    radii_ : ndarray
        The largest of them in each cluster, which is the square of its radius for the
        default cost.
    n_iter_ : int
        The iterations that ran.
    n_transports_ : int
        The transports that the fit solved, apart from those within the centers'
        solvers.

    References
    ----------
    Zhuang, Chen and Yang, "Wasserstein K-means for Clustering Probability
    Distributions".

    Examples
    --------
    Each row is a sample on a line.

    >>> from barycentra.sklearn import DistributionKMeans
    >>> samples = [[0, 1, 2], [0, 1, 4], [10, 11, 12], [10, 12, 13]]
    >>> model = DistributionKMeans(2, random_state=0).fit(samples)
    >>> center = model.cluster_centers_[model.predict([[0, 2]])[0]]
    >>> center.points.ravel().round(9).tolist()
    [0.0, 1.0, 3.0]
    """

    def __init__(
        self,
        n_clusters: int = 8,
        *,
        center: str = "barycenter",
        cost: CostLike | None = None,
        init: Any = "k-means++",
        n_init: int = 1,
        max_iter: int = DEFAULT_ITERATIONS,
        tol: float = DEFAULT_TOL,
        random_state: Any = None,
        n_jobs: int | None = None,
        threads: int | None = None,
        progress: bool | None = None,
    ) -> None:
        self.n_clusters, self.center, self.cost = n_clusters, center, cost
        self.init, self.n_init, self.max_iter, self.tol = init, n_init, max_iter, tol
        self.random_state, self.n_jobs = random_state, n_jobs
        self.threads, self.progress = threads, progress

    def fit(self, X: Any, y: object = None) -> "DistributionKMeans":
        """Find the clusters.

        Parameters
        ----------
        X : iterable of Measure, Density, Gaussian, GaussianMixture or array_like
            The distributions, each of which is scaled to total 1. A bare array is a
            cloud of points, so each row of a table is a sample on a line. If `cost` is
            a matrix or a `GraphCost`, it holds masses.
        y : ignored
            It is there for pipelines.

        Returns
        -------
        DistributionKMeans
            This estimator, fitted.
        """
        ball = as_choice(self.center, "center", _CENTERS) == "ball"
        count, tries = (
            as_count(self.n_clusters, "n_clusters", 1),
            as_count(self.n_init, "n_init", 1),
        )
        limits = as_count(self.max_iter, "max_iter", 1), as_number(self.tol, "tol", zero=True)
        self._space, samples = Space.of(self._named(X, reset=True), self.cost)
        starts = None
        if isinstance(self.init, str):
            as_choice(self.init, "init", ["k-means++"])
        elif len(starts := self._space.samples(numbered(self.init, "init")).items) != count:
            raise InputError(f"init has {len(starts)} distributions for {count} clusters")
        random = self.random_state
        random = random if isinstance(random, np.random.Generator) else check_random_state(random)
        with (work := self._work()).shown(type(self).__name__):
            found = Clustering(work, samples, ball).best(count, starts, tries, random, *limits)
        self.cluster_centers_, self.labels_, self.costs_ = found.centers, found.labels, found.costs
        self.inertia_, self.radii_ = float(found.costs.sum()), found.radii
        self.n_iter_, self.n_transports_ = found.iterations, work.transports
        self._n_features_out = count
        return self

    def _centers(self) -> list[Any]:
        return self._space.samples(numbered(self.cluster_centers_, "cluster_centers_")).items

    def _nearest(self, X: Any) -> Any:
        samples = self._fitted_samples(X)
        with (work := self._work()).shown(type(self).__name__):
            (method := Clustering(work, samples)).place(self._centers())
            return method.assign()

    def predict(self, X: Any) -> NDArray[np.intp]:
        """Find the cluster whose center is nearest to each distribution.

        Parameters
        ----------
        X : iterable
            The distributions, as for `fit`.

        Returns
        -------
        ndarray of int
            A cluster's number for each.
        """
        return np.asarray(self._nearest(X).labels)

    def score(self, X: Any, y: object = None) -> float:
        """Measure how well the centers serve some distributions.

        Parameters
        ----------
        X : iterable
            The distributions, as for `fit`.
        y : ignored
            It is there for pipelines.

        Returns
        -------
        float
            Minus the sum of the costs from the nearest centers, so that higher is
            better.
        """
        return -float(self._nearest(X).costs.sum())

    def transform(self, X: Any) -> Floats:
        """Compute the Wasserstein distance from each distribution to each center.

        Parameters
        ----------
        X : iterable
            The distributions, as for `fit`.

        Returns
        -------
        ndarray
            A row per distribution and a column per center. Where the cost is no power
            of a metric, it holds the costs themselves.
        """
        items, centers = self._fitted_samples(X).items, self._centers()
        with (work := self._work()).shown(type(self).__name__):
            costs = work.compared(
                centers, np.arange(len(centers)).repeat(len(items)), items * len(centers)
            )[0]
        power, costs = self._space.power, costs.reshape(len(centers), -1).T
        return costs.clip(0) ** (1 / power) if power else costs


class TangentEmbedding(_OfDistributions):
    """Turn distributions into rows of numbers, on which any estimator can work.

    A row says where the optimal map from one reference takes each part of that
    reference, which is known as linearised optimal transport. Euclidean distances
    between rows approximate Wasserstein distances, and are exact between shifted and
    scaled copies of the reference.

    Parameters
    ----------
    reference : distribution, optional
        One of the inputs' kind; by default approximately their barycenter. A row has a
        number for each coordinate of each of its atoms.
    n_jobs : int, optional
        Hands the transports to joblib's workers. By default this process's threads do
        the work.
    threads : int, optional
        At most this many threads in this process, or in each worker.
    progress : bool, optional
        Whether to show a bar on standard error. By default it appears after five
        seconds.

    Attributes
    ----------
    reference_ : distribution
        The reference in use, whose own row is all zero.

    References
    ----------
    Wang, Slepčev, Basu, Ozolek and Rohde, "A Linear Optimal Transportation Framework
    for Quantifying and Visualizing Variations in Sets of Images".

    Examples
    --------
    >>> import numpy as np
    >>> from barycentra.sklearn import TangentEmbedding
    >>> model = TangentEmbedding()
    >>> rows = model.fit_transform([[0, 1, 2], [5, 3, 4]])
    >>> np.linalg.norm(rows[0] - rows[1]).round(9).item()
    3.0
    >>> model.inverse_transform([rows.mean(0)])[0].points.ravel().round(9).tolist()
    [1.5, 2.5, 3.5]
    """

    def __init__(
        self,
        reference: Any = None,
        *,
        n_jobs: int | None = None,
        threads: int | None = None,
        progress: bool | None = None,
    ) -> None:
        self.reference, self.n_jobs, self.threads, self.progress = (
            reference,
            n_jobs,
            threads,
            progress,
        )

    def fit(self, X: Any, y: object = None) -> "TangentEmbedding":
        """Find the reference.

        Parameters
        ----------
        X : iterable of Measure, Density, Gaussian, GaussianMixture or array_like
            The distributions, each of which is scaled to total 1. A bare array is a
            cloud of points, so each row of a table is a sample on a line.
        y : ignored
            It is there for pipelines.

        Returns
        -------
        TangentEmbedding
            This estimator, fitted.
        """
        named = self._named(X, reset=True)
        self._space, samples = Space.of(named)
        if self.reference is None:
            with (work := self._work()).shown(type(self).__name__):
                self._embedding = Embedding.among(work, samples)
        else:
            self._embedding = Embedding.at(self._space, self.reference)
        self._space, self.reference_ = (
            self._embedding.space,
            self._space.named(self._embedding.reference),
        )
        self._n_features_out = row_length(self.reference_)
        return self

    def transform(self, X: Any) -> Floats:
        """Turn distributions into rows, at the price of one transport each.

        Parameters
        ----------
        X : iterable
            The distributions, as for `fit`.

        Returns
        -------
        ndarray
            A row per distribution.
        """
        items = self._fitted_samples(X).items
        with (work := self._work()).shown(type(self).__name__):
            return self._embedding.rows(work, items)

    def inverse_transform(self, X: ArrayLike) -> list[Any]:
        """Turn rows back into distributions, by moving the reference as each row says.

        Parameters
        ----------
        X : array_like
            Rows of the length that `transform` gives.

        Returns
        -------
        list
            A distribution per row. If the inputs were densities on one grid, they lie
            on that grid.
        """
        check_is_fitted(self)
        rows = as_points(X, "X")
        if rows.shape[1] != self._n_features_out:
            raise InputError(f"X must have shape (n, {self._n_features_out}), not {np.shape(X)}")
        return [self._embedding.distribution(row) for row in rows]


class BarycenterRepair(OneToOneFeatureMixin, TransformerMixin, BaseEstimator):  # type: ignore[misc]
    """Move each group's rows, as little as possible, to one distribution that all share.

    It gives scores demographic parity, and removes batch effects from features. Within
    a group, scores keep their order, and equal rows stay equal. The rows' destinations
    lie within each column's range in the fitted data. In a pipeline, `groups` is
    requested as metadata by default.

    Parameters
    ----------
    center : {"barycenter", "ball"}, default "barycenter"
        "barycenter" changes the rows least on average. "ball" changes those of the
        worst-hit group least, however small that group is.
    amount : float, default 1
        How far the rows go, from 0 to 1.
    threads : int, optional
        At most this many threads; by default all cores.
    progress : bool, default False
        Shows a progress bar on standard error.

    Attributes
    ----------
    groups_ : list
        The groups' labels, in the order in which they first appear.
    center_ : Measure
        The shared distribution.
    costs_ : dict
        Each group's squared Wasserstein distance to it, by label.

    References
    ----------
    Chzhen, Denis, Hebiri, Oneto and Pontil, "Fair Regression with Wasserstein
    Barycenters".

    Wang, Li, Yang and Ding, "Finding Wasserstein Ball Center: Efficient Algorithm and
    The Applications in Fairness".

    Examples
    --------
    >>> from barycentra.sklearn import BarycenterRepair
    >>> scores, groups = [10, 20, 30, 50], ["a", "a", "b", "b"]
    >>> BarycenterRepair().fit_transform(scores, groups=groups).tolist()
    [20.0, 35.0, 20.0, 35.0]
    """

    __metadata_request__fit: ClassVar = {"groups": True}
    __metadata_request__transform: ClassVar = {"groups": True}

    def __init__(
        self,
        center: str = "barycenter",
        amount: float = 1,
        *,
        threads: int | None = None,
        progress: bool = False,
    ) -> None:
        self.center, self.amount, self.threads, self.progress = center, amount, threads, progress

    def _rows(self, X: Any, *, reset: bool) -> Floats:
        if _is_vector(X) and (reset or getattr(self, "n_features_in_", 1) == 1):
            is_named = hasattr(X, "to_frame") and isinstance(X.name, str)
            X = X.to_frame() if is_named else np.asarray(X)[:, None]
        return _validated(self, X, reset)

    def fit(self, X: Any, y: object = None, groups: Any = None) -> "BarycenterRepair":
        """Find the shared distribution.

        Parameters
        ----------
        X : array_like of shape (n,) or (n, d)
            A vector of scores, or a table whose columns move together and should have
            comparable units.
        y : ignored
            It is there for pipelines.
        groups : array_like
            A label per row, or several columns whose combinations are the groups.

        Returns
        -------
        BarycenterRepair
            This estimator, fitted.
        """
        ball = as_choice(self.center, "center", _CENTERS) == "ball"
        as_fraction(self.amount, "amount")
        rows = self._rows(X, reset=True)
        labels, numbers = group_numbers(groups, X, len(rows))
        self._repair = Repair.of(
            rows, numbers, ball=ball, threads=self.threads, progress=self.progress
        )
        self.groups_, self.center_ = labels, self._repair.center
        self.costs_ = dict(zip(labels, self._repair.costs.tolist(), strict=True))
        return self

    def transform(self, X: Any, groups: Any = None) -> Floats:
        """Repair rows, which need not be those of the fit.

        Parameters
        ----------
        X : array_like of shape (n,) or (n, d)
            The scores, or the table.
        groups : array_like
            Each row's group, which the fit must have seen.

        Returns
        -------
        ndarray
            The repaired rows, in the shape of `X`.
        """
        check_is_fitted(self)
        rows = self._rows(X, reset=False)
        numbers = group_numbers(groups, X, len(rows), self.groups_)[1]
        repaired = self._repair.applied(rows, numbers, as_fraction(self.amount, "amount"))
        return repaired[:, 0] if _is_vector(X) else repaired

    def fit_transform(self, X: Any, y: object = None, groups: Any = None) -> Floats:
        """Find the shared distribution, and repair the same rows.

        Parameters
        ----------
        X, y, groups
            As for `fit`.

        Returns
        -------
        ndarray
            The repaired rows, in the shape of `X`.
        """
        return self.fit(X, y, groups).transform(X, groups)


def _is_vector(X: Any) -> bool:
    return len(X.shape if hasattr(X, "shape") else as_reals(X, "X").shape) == 1


_publish(globals())
