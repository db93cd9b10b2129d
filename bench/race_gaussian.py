"""Barycenters of covariances against pyRiemann and POT, and of mixtures against POT.

The peers have no bound, so they are timed twice: pyRiemann with its own stopping rule, and the
faster of the two when cut off at the first iteration that our bound shows to be good enough. The
time to make the `Gaussian` objects, which checks and factors them, is given apart.
"""

import contextlib
import io
import warnings
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import numpy as np
import ot
from numpy.lib.stride_tricks import sliding_window_view
from pyriemann.geometry.mean import mean_wasserstein
from skimage import color, data

import barycentra as bc
from harness import Row, duration, interleaved, race, require_close, timed

_GAP = 1e-8


def _of_patches(count: int, shape: tuple[int, int]) -> np.ndarray:
    """Each is the covariance of the patches in a square of a photograph."""
    photos = [color.rgb2gray(f()) for f in (data.astronaut, data.coffee, data.chelsea, data.rocket)]
    photos += [f() / 255 for f in (data.camera, data.brick, data.grass, data.gravel, data.moon)]
    random, matrices = np.random.default_rng(0), []
    for k in range(count):
        i, j = random.integers(np.array((photo := photos[k % len(photos)]).shape) - 96)
        patches = sliding_window_view(photo[i : i + 96, j : j + 96], shape)
        matrices.append(np.cov(patches.reshape(-1, shape[0] * shape[1]).T))
    return np.array(matrices)


def _of_noise(count: int, shape: tuple[int, int]) -> np.ndarray:
    order = shape[0] * shape[1]
    samples = np.random.default_rng(0).normal(size=(count, order, 2 * order))
    return samples @ samples.swapaxes(1, 2) / (2 * order)


def _gaussians(matrices: np.ndarray) -> list[bc.Gaussian]:
    return [bc.Gaussian(0, matrix) for matrix in matrices]


def _value(center: np.ndarray, matrices: np.ndarray) -> float:
    cross = np.linalg.cholesky(matrices).swapaxes(1, 2) @ np.linalg.cholesky(center)
    shared = np.linalg.svd(cross, compute_uv=False).sum(1)
    return float(np.mean(np.trace(center + matrices, axis1=1, axis2=2) - 2 * shared))


def _quietly(peer: Callable[..., np.ndarray], *arguments: object, **options: object) -> np.ndarray:
    with warnings.catch_warnings(), contextlib.redirect_stdout(io.StringIO()):
        warnings.simplefilter("ignore")
        return peer(*arguments, **options)


def _cut_short(matrices: np.ndarray, lower: float) -> dict[str, Callable[[], np.ndarray]]:
    """Each peer, stopped at the first iteration that our bound shows to be good enough."""
    found = {}
    for name, peer, limit in (
        ("pyRiemann", mean_wasserstein, "maxiter"),
        ("POT", partial(ot.gaussian.bures_barycenter_fixpoint, eps=0), "num_iter"),
    ):
        for steps in (1, 2, 3, 4, 6, 8, 10, 12, 14, 16, 20, 30):
            work = partial(_quietly, peer, matrices, **{limit: steps})
            if _value(work(), matrices) <= lower * (1 + _GAP):
                found[f"{name} cut off after {steps} iterations,"] = work
                break
    return found


def covariances(folder: Path | None) -> Iterator[Row]:
    for count, shape in ((300, (4, 6)), (50, (16, 16))):
        for kind, make in (("patches", _of_patches), ("noise", _of_noise)):
            matrices = make(count, shape)
            making, inputs = timed(partial(_gaussians, matrices))
            short = _cut_short(matrices, bc.barycenter(inputs, tol=1e-12).lower_bound)
            works = {
                "ours": partial(bc.barycenter, inputs),
                "pyRiemann": partial(_quietly, mean_wasserstein, matrices),
            }
            times = interleaved(works | short, turns=5 if count == 300 else 3)
            (ours, result), (peer, center) = times["ours"], times["pyRiemann"]
            require_close(result.value, _value(center, matrices), _GAP)
            case = f"{count} covariances of {kind}, order {len(center)}"
            yield race(f"{case} (made in {duration(making)})", ours, "pyRiemann", peer)
            fastest = min(short, key=lambda name: times[name][0])
            yield race(case, ours, fastest, times[fastest][0])
            if kind == "patches":
                seconds, result = timed(partial(bc.ball_center, inputs))
                yield Row("their ball center", duration(seconds), "", f"gap {result.gap:.0e}")


def mixtures(folder: Path | None) -> Iterator[Row]:
    from sklearn.mixture import GaussianMixture

    inputs = []
    for photo in (data.astronaut, data.coffee, data.chelsea, data.rocket):
        fit = GaussianMixture(10, random_state=0).fit(photo().reshape(-1, 3)[::20] / 255)
        inputs.append(bc.GaussianMixture(fit.weights_, fit.means_, fit.covariances_))
    a, b = inputs[:2]
    ours, result = timed(partial(bc.transport, a, b))
    parts = a.means, b.means, a.covariances, b.covariances, a.masses, b.masses
    peer, value = timed(partial(ot.gmm.gmm_ot_loss, *map(np.array, parts)))
    require_close(result.value, value, _GAP)
    yield race("transport between mixtures of 10 colours", ours, "`ot.gmm.gmm_ot_loss`", peer)

    ours, result = timed(partial(bc.barycenter, inputs))
    lists = ([np.array(vars(own)[k]) for own in inputs] for k in ("means", "covariances", "masses"))
    start = (np.array(own) for own in (a.means, a.covariances))
    fixed_point = partial(ot.gmm.gmm_barycenter_fixed_point, *lists, *start, np.full(4, 0.25))
    peer, (means, matrices) = timed(
        partial(fixed_point, iterations=10, barycentric_proj_method="bures")
    )
    found = bc.GaussianMixture(np.ones(len(means)), means, matrices)
    excess = bc.pairwise_costs([found, *inputs])[0, 1:].mean() / result.value - 1
    yield Row(
        "barycenter of four of them",
        f"{duration(ours)}, gap {result.gap:.0e}",
        f"POT's local method, with 10 components, {duration(peer)}",
        f"{peer / ours:.3g}x; POT's costs {excess:.0%} more",
    )


CASES = [covariances, mixtures]
