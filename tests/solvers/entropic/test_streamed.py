"""Regularised transport between clouds whose kernel is not stored whole."""

import pickle
import tracemalloc

import numpy as np
import pytest

import awkward
import barycentra as bc
import paths
import truth
from barycentra._costs import gibbs
from barycentra._costs.gibbs import GibbsPlan
from barycentra._runtime.native import kernels
from barycentra._solvers.entropic import point_kernel


def searched(*pair, stored_per_atom=250, **options):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(kernels, "most_dense_pairs", 0)
        patch.setattr(point_kernel, "_STORED_PER_ATOM", stored_per_atom)
        patch.setattr(point_kernel, "_ALWAYS_STORED", 0)
        result = bc.transport(*pair, **options)
    assert isinstance(result._plan, GibbsPlan)
    return result


def clouds(rows, columns, dimension=2, more=1):
    random = np.random.default_rng(0)
    source = bc.Measure(random.random((rows, dimension)), more * awkward.masses(random, rows))
    return source, bc.Measure(random.beta(2, 4, (columns, dimension)))


def assert_same(result, stored):
    assert result.converged and stored.converged
    assert (result.value, result.objective) == pytest.approx((stored.value, stored.objective), 1e-6)
    assert np.abs(result.plan - stored.plan).sum() < 1e-6
    np.testing.assert_allclose(result.blocked_target, stored.blocked_target, atol=1e-7)


@pytest.mark.parametrize("stored_per_atom", [0, 250])
@pytest.mark.parametrize(
    ("cost", "reg", "dimension"),
    [
        (bc.Cost(), 0.05, 2),
        (bc.Cost(), 3e-4, 2),
        (bc.Cost(), 0.05, 12),
        (bc.Cost(power=0.5), 0.01, 3),
        (bc.Cost("cityblock", 1), 0.01, 2),
        (bc.Cost("chebyshev", 3), 1e-3, 2),
        (bc.Cost("haversine"), 1e-6, 2),
    ],
    ids=str,
)
def test_the_plan_is_the_stored_kernels(cost, reg, dimension, stored_per_atom):
    pair = clouds(230, 300, dimension)
    result = searched(*pair, stored_per_atom=stored_per_atom, cost=cost, reg=reg)
    stored = bc.transport(*pair, cost=cost, reg=reg)
    assert_same(result, stored)
    assert bc.verify(result, *pair, cost=cost)
    heavy = pair[0].masses > 1e-4
    np.testing.assert_allclose(result.displacements[heavy], stored.displacements[heavy], atol=1e-5)


@pytest.mark.parametrize(("more", "penalty"), [(1, "auto"), (0.5, "auto"), (3, "auto"), (2, 0.01)])
def test_a_start_from_fewer_atoms_changes_nothing(more, penalty):
    pair, options = clouds(1100, 1300, more=more), {"reg": 5e-3, "penalty": penalty}
    assert_same(searched(*pair, **options), bc.transport(*pair, **options))


def test_nothing_forms_the_matrix(tmp_path):
    pair = clouds(3000, 3000)
    tracemalloc.start()
    result = bc.transport(*pair, reg=0.05)
    moved = result.map(pair[0].points)
    result.save(tmp_path / "result.npz")
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert result.converged and peak < 3000**2
    np.testing.assert_allclose(pair[0].masses @ moved, pair[1].points.mean(0), 1e-6)
    for copy in (bc.load(tmp_path / "result.npz"), pickle.loads(pickle.dumps(result))):
        assert copy.plan.sum() == pytest.approx(1)


def test_a_plan_with_no_room_is_sparse_or_refused(monkeypatch):
    pair = clouds(400, 300)
    sharp, blurred = searched(*pair, reg=1e-4), searched(*pair, reg=1)
    monkeypatch.setattr(gibbs, "fits_in_memory", lambda size: False)
    monkeypatch.setattr(gibbs, "memory_limit", lambda: 150 * 40_000)
    np.testing.assert_allclose(sharp.plan.toarray(), bc.transport(*pair, reg=1e-4).plan, atol=1e-8)
    with pytest.raises(MemoryError, match="displacements"):
        blurred.plan.sum()


def test_a_run_cut_short_is_feasible():
    pair = clouds(1100, 300)
    with pytest.warns(bc.ConvergenceWarning, match="marginal error"):
        result = searched(*pair, reg=1e-4, max_iter=2)
    assert bc.verify(result, *pair)
    assert result.history[-1].residual == pytest.approx(1 - result.plan.sum(), abs=1e-9)


@pytest.mark.parametrize("dimension", [1, 2])
def test_the_figure_shows_mean_moves(dimension):
    from matplotlib.figure import Figure

    result = searched(*clouds(90, 70, dimension), reg=0.01)
    segments = bc.plot.plan(result, ax=Figure().subplots()).collections[-1].get_segments()
    moves = np.diff(segments, axis=1)[:, 0, 0]
    np.testing.assert_allclose(np.sort(moves), np.sort(result.displacements[:, 0]), atol=1e-12)


def test_far_atoms_do_not_slow_a_streamed_kernel_down(monkeypatch):
    monkeypatch.setattr(kernels, "most_dense_pairs", 0)
    monkeypatch.setattr(point_kernel, "_STORED_PER_ATOM", 0)
    monkeypatch.setattr(point_kernel, "_ALWAYS_STORED", 0)
    x, y = np.random.default_rng(0).normal(size=(2, 900, 2))
    pair = bc.Measure(x), bc.Measure(y + 0.5)
    result = bc.transport(*pair, reg=0.01)
    assert bc.verify(result, *pair)
    assert result.history[-1].sweeps < 900


@pytest.mark.parametrize(
    ("most_entries", "reg", "storage"),
    [(10**5, 0.1, (True, False)), (10**5, 1e-4, (False, False)), (0, 0.1, (True, True))],
    ids=["dense", "sparse", "streamed"],
)
def test_every_storage_gives_the_kernels_products(most_entries, reg, storage):
    x, y = (side.points for side in clouds(150, 203))
    random, cost = np.random.default_rng(1), bc.Cost().matrix(x, y)
    g, vectors = random.uniform(0, 0.01, len(y)), random.random((3, len(y)))
    kernel = kernels.Kernels(bc.Cost()._ground().native(), x, [y], most_entries, 2)
    kernel.rebuild(g, 1.0 if reg < 0.1 else 1e-4, np.full(len(y), 40.0))  # another storage first
    tops = kernel.rebuild(g, reg, np.full(len(y), 40.0))
    assert (kernel.dense(), kernel.streams()) == storage
    entries = np.exp((g - cost) / reg - tops)
    np.testing.assert_allclose(kernel.times(vectors)[0], vectors @ entries.T, 1e-10)
    priced = kernel.times(vectors[0], plain=False, priced=True)[0, 0]
    np.testing.assert_allclose(priced, entries * cost @ vectors[0], 1e-9)


def heavy_tails(kind):
    random = np.random.default_rng(0)
    draw = random.standard_cauchy if kind == "cauchy" else lambda size: random.lognormal(0, 2, size)
    return [bc.Measure(draw((1050, 2))) for _ in range(2)]


@pytest.mark.parametrize(("kind", "expected"), [("lognormal", 98.7136), ("cauchy", 31994.57)])
def test_heavy_tails_need_no_more_steps_than_with_a_matrix(kind, expected):
    pair = heavy_tails(kind)
    searched = bc.transport(*pair, reg=0.1)
    stored = bc.transport(*pair, reg=0.1, cost=bc.Cost().matrix(*(side.points for side in pair)))
    assert [searched.value, stored.value] == pytest.approx([expected] * 2, rel=1e-6)
    assert searched.iterations < 2 * stored.iterations


@pytest.mark.parametrize("steps", [0, 2, 5, 9])
def test_an_unbalanced_plan_stays_finite_after_an_early_stop(steps):
    pair, options = heavy_tails("cauchy"), {"reg": 0.1, "relaxation": 10}
    with pytest.warns(bc.ConvergenceWarning):
        early = bc.transport(*pair, **options, max_iter=steps)
    assert early.plan.sum() == pytest.approx(early.transported) and early.transported < 10
    assert bc.verify(early, *pair)
    assert bc.transport(*pair, **options).value == pytest.approx(0.546854, rel=1e-6)


@pytest.mark.parametrize("far", [1e6, 1e7])
def test_the_quoted_error_includes_the_rounding_of_the_potentials(far):
    random, offsets = np.random.default_rng(0), far * (np.arange(20) >= 14)[:, None]
    source, target = (
        bc.Measure(random.uniform(0, 10, (20, 2)) + offsets, truth.unit(random.random(20) + 0.1))
        for _ in range(2)
    )
    with paths.taken(), pytest.warns(bc.ConvergenceWarning, match="marginal error"):
        result = bc.EntropicTransport(0.1, max_iter=300).solve(source, target)
    missed = np.abs(result.plan.sum(1) - source.masses).sum()
    assert missed <= result.history[-1].residual
