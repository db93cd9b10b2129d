import multiprocessing
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import numpy as np
import pytest

import barycentra as bc
import solver_jobs
import truth


@pytest.mark.parametrize("name", solver_jobs.NAMES)
def test_map_matches_solve(name):
    solver, data = solver_jobs.job(name)
    assert [r.value for r in solver.map(iter([data] * 2))] == pytest.approx(
        [solver.solve(**data).value] * 2, rel=1e-6
    )


@pytest.fixture(autouse=True)
def lone_solves_avoid_the_batch_kernel(monkeypatch):
    monkeypatch.setattr("barycentra._solvers.flow.transport.size_switch", lambda _: 0)


def mixed_problems():
    random = np.random.default_rng(0)
    for k in range(60):
        x, y, (a, b) = *random.random((2, 6, 1 + k % 3)), random.dirichlet(np.ones(6), 2)
        cost = truth.squared(x, y)
        cost[0, 0] = np.inf if k % 5 == 0 and max(a[0], b[0]) < 0.4 else cost[0, 0]
        yield [
            {"source": a, "target": b, "cost": np.asfortranarray(cost)},
            {"source": bc.Measure(x, a), "target": bc.Measure(y, b)},
            {"source": bc.Measure(x), "target": bc.Measure(x)},
            {"source": list(a), "target": b, "cost": -cost.clip(max=9)},
        ][k % 4]


@pytest.mark.parametrize(
    "pool",
    [
        None,
        ThreadPoolExecutor,
        pytest.param(
            lambda n: ProcessPoolExecutor(n, multiprocessing.get_context("spawn")),
            marks=pytest.mark.processes,
        ),
    ],
)
def test_small_transports_keep_their_order_and_plans(pool):
    executor = pool and pool(2)
    results = bc.Transport().map(mixed_problems(), executor)
    for result, problem in zip(results, mixed_problems(), strict=True):
        alone = bc.Transport().solve(**problem)
        assert result.converged and (result.value, result.lower_bound) == pytest.approx(
            (alone.value,) * 2
        )
        np.testing.assert_allclose(result.plan.toarray(), alone.plan.toarray(), atol=1e-12)
    if executor:
        executor.shutdown()


def test_a_failure_is_reported_and_loses_nothing():
    good = {"source": np.ones(2), "target": np.ones(2), "cost": np.eye(2) + 1}
    problems = [good, good | {"source": np.array([np.nan, 1])}, good | {"costs": 1}, good, 7]
    with pytest.raises(bc.BatchError, match=r"problem 1: InputError: source\[0\] is nan") as caught:
        bc.Transport().map(problems)
    assert [r and r.value for r in caught.value.results] == [2, None, None, 2, None]
    assert list(caught.value.errors) == [1, 2, 4]


def test_pairwise_costs():
    clouds = list(np.random.default_rng(1).random((5, 7, 2)))
    uniform = np.full(7, 1 / 7)
    expected = [
        [truth.transport_value(truth.squared(x, y), uniform, uniform) for y in clouds]
        for x in clouds
    ]
    np.testing.assert_allclose(bc.pairwise_costs(clouds), expected, atol=1e-9)
    assert bc.pairwise_costs([[2, 0], [0, 5]], cost=[[0, 1], [3, 0]]).tolist() == [[0, 1], [3, 0]]
    images = [bc.Density(np.roll(np.pad(np.ones((5, 5)), 20), shift, 0)) for shift in (0, 3, 7)]
    np.testing.assert_allclose(
        bc.pairwise_costs(images), truth.squared([0, 3, 7], [0, 3, 7]), atol=1e-6
    )


@pytest.mark.parametrize(
    "cost", [bc.Cost(), bc.Cost("cityblock", 1), bc.Cost("haversine", 1.5)], ids=str
)
def test_small_images_with_empty_pixels_need_no_solve_of_their_own(cost, monkeypatch):
    random = np.random.default_rng(0)
    images = [bc.Density(x * (x > 0.7)).of_total_one() for x in random.random((4, 9, 8))]
    expected = [[bc.Transport().solve(x, y, cost=cost) for y in images] for x in images]
    monkeypatch.setattr(bc.Transport, "solve", None)
    values = [[result.value for result in row] for row in expected]
    np.testing.assert_allclose(bc.pairwise_costs(images, cost=cost), values, 1e-12)
    problems = [{"source": images[0], "target": other, "cost": cost} for other in images]
    for result, alone, other in zip(bc.Transport().map(problems), expected[0], images, strict=True):
        assert result.value == pytest.approx(alone.value)
        assert bc.verify(result, images[0], other, cost=cost)


@pytest.mark.parametrize("shape", [(3, 700, 2), (3, 1100, 2), (4, 900, 1)])
def test_pairwise_costs_of_larger_clouds_and_of_samples(shape, monkeypatch):
    clouds = [bc.Measure(x) for x in np.random.default_rng(0).normal(size=shape)]
    expected = [[bc.transport(x, y).value for y in clouds] for x in clouds]
    monkeypatch.setattr(bc.Transport, "solve", None)
    np.testing.assert_allclose(bc.pairwise_costs(clouds), expected, 1e-10)
