import itertools

import numpy as np
import ot
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import sparse

import awkward
import barycentra as bc
import truth

inf = np.inf


def check(result, cost, source, target):
    assert result.converged
    truth.check_plan(result.plan, cost, source, target, result.value)
    truth.check_duals(result.potentials, cost)
    u, v = result.potentials
    rounding = 1e-13 * (np.abs(u) @ source + np.abs(v) @ target)
    assert u @ source + v @ target == pytest.approx(result.value, rel=1e-9, abs=rounding)
    assert result.lower_bound <= result.value == result.upper_bound


def stored(cost):
    rows, columns = np.nonzero(np.isfinite(cost))
    return sparse.coo_array((cost[rows, columns], (rows, columns)), shape=cost.shape)


@pytest.fixture(params=["tiny", "general"])
def either_path(request, monkeypatch):
    if request.param == "general":
        monkeypatch.setattr("barycentra._solvers.flow.transport.size_switch", lambda _: 0)


@pytest.mark.parametrize("seed", range(80))
def test_awkward_problems_match_highs(seed, either_path):
    random = np.random.default_rng(seed)
    rows, columns = random.integers(1, 30, 2)
    [cost] = awkward.cost_matrices(random, rows, [columns])
    a, b = awkward.masses(random, rows), awkward.masses(random, columns)
    expected = truth.transport_value(cost, a, b)
    for form in (cost, stored(cost)):
        if expected == inf:
            with pytest.raises(bc.InfeasibleError):
                bc.Transport().solve(a, b, cost=form)
        else:
            result = bc.Transport().solve(a, b, cost=form)
            assert result.value == pytest.approx(expected, abs=1e-8)
            check(result, cost, a, b)


@given(
    st.integers(1, 5).flatmap(
        lambda n: st.lists(st.integers(-3, 3), min_size=n * n, max_size=n * n)
    )
)
def test_assignments_match_brute_force(entries):
    n = round(len(entries) ** 0.5)
    cost = np.reshape(entries, (n, n))
    best = min(cost[range(n), order].sum() for order in itertools.permutations(range(n)))
    assert bc.Transport().solve(np.ones(n), np.ones(n), cost=cost).value == best


@pytest.mark.parametrize("kind", ["near", "shifted", "lattice", "huge entries", "clusters"])
def test_large_problems_match_pot(kind):
    random = np.random.default_rng(1)
    x, y = random.random((900, 2)), random.random((700, 2))
    a, b = truth.unit(random.random(900) * (random.random(900) < 0.9)), truth.unit(np.ones(700))
    x, y = {"shifted": (x, 3 * y + 2), "lattice": (np.round(6 * x), np.round(6 * y))}.get(
        kind, (x, y)
    )
    cost = truth.squared(x, y)
    if kind == "huge entries":
        cost[random.random(cost.shape) < 0.9] = 1e20
    if kind == "clusters":  # balanced, but a sample of the atoms is not
        a = np.r_[truth.unit(a[:301]), truth.unit(a[301:])] / 2
        b = np.r_[truth.unit(b[:399]), truth.unit(b[399:])] / 2
        cost[:301, 399:] = cost[301:, :399] = 1e20
    result = bc.Transport().solve(a, b, cost=cost)
    assert result.value == pytest.approx(ot.emd2(a, b, np.minimum(cost, 100)), rel=1e-10)
    assert result.gap < 1e-9
    check(result, cost, a, b)


@pytest.mark.parametrize("power", [0.5, 1, 2, 3])
@pytest.mark.parametrize("seed", range(6))
def test_on_a_line(seed, power):
    random = np.random.default_rng(seed)
    x, y = random.integers(0, 9, 14), 8 * random.random(11)
    a, b = 3 * awkward.masses(random, 14), 3 * awkward.masses(random, 11)
    result = bc.transport(bc.Measure(x, a), bc.Measure(y, b), cost=bc.Cost(power=power))
    cost = np.abs(x[:, None] - y) ** power
    assert result.method == ("sorting" if power >= 1 else "network-simplex")
    assert result.value == pytest.approx(truth.transport_value(cost, a, b), abs=1e-7)
    truth.check_plan(result.plan, cost, a, b, result.value)
    u, v = result.potentials
    assert (u[:, None] + v <= cost + 1e-11).all()
    assert u @ a + v @ b == pytest.approx(result.value)


def test_empty_bins(either_path):
    result = bc.transport(bc.Measure([0, 1, 2], [0.5, 0, 0.5]), bc.Measure([0, 1, 2], [0, 1, 0]))
    assert result.plan.toarray().tolist() == [[0, 0.5, 0], [0, 0, 0], [0, 0.5, 0]]


def test_forbidden_pair():
    result = bc.Transport().solve([0.6, 0.4], [0.3, 0.7], cost=[[0, 1], [inf, 0]])
    np.testing.assert_allclose(result.plan.toarray(), [[0.3, 0.3], [0, 0.4]])
    assert result.value == pytest.approx(0.3)


@pytest.mark.parametrize("huge", [1e20, inf])
def test_one_huge_cost(huge, either_path):
    cost = [[8, 6, 5, huge], [3, 1, 1, 1], [2, 8, 6, 9], [5, 6, 9, 7]]
    result = bc.Transport().solve([0.25] * 4, [0.25] * 4, cost=cost)
    assert result.value == 3.5
    assert result.lower_bound == pytest.approx(3.5, rel=1e-12)


def test_huge_cost_that_must_be_used(either_path):
    result = bc.Transport().solve([0.5, 0.5], [0.25, 0.75], cost=[[1, 1e20], [1, 1]])
    assert result.value == pytest.approx(0.25e20)


@pytest.mark.parametrize("cost", [np.full((2, 2), inf), sparse.csr_array((2, 2))])
def test_all_pairs_forbidden(cost):
    with pytest.raises(bc.InfeasibleError, match="SupervisedTransport"):
        bc.Transport().solve([1, 1], [1, 1], cost=cost)


def test_small_stranded_mass_is_infeasible():
    with pytest.raises(bc.InfeasibleError, match="1e-09"):
        bc.Transport().solve([0.3, 0.7], [0.3 + 1e-9, 0.7 - 1e-9], cost=[[0, inf], [inf, 0]])


@pytest.mark.parametrize("elsewhere", [1, inf])
def test_single_against_double_precision(elsewhere, either_path):
    for masses in (np.full(7, 1 / 7), truth.unit(np.arange(1, 8))):
        cost = np.where(np.eye(7) == 1, 0, elsewhere)
        assert bc.Transport().solve(masses.astype(np.float32), masses, cost=cost).value < 1e-6


def test_unequal_totals(either_path):
    with pytest.raises(bc.InputError, match=r"total 1 .* 2; .*SupervisedTransport"):
        bc.Transport().solve(bc.Measure([0], [1]), bc.Measure([0], [2]))
    with pytest.raises(bc.InputError, match="totals are 1 and 2; normalize=True"):
        bc.transport(bc.Measure([0], [1]), bc.Measure([0], [2]))


@pytest.mark.parametrize("pivots", [0, 1, 30, 100])
def test_bounds_hold_after_an_early_stop(pivots):
    random = np.random.default_rng(0)
    cost, (a, b) = random.random((50, 50)), random.dirichlet(np.ones(50), 2)
    with pytest.warns(bc.ConvergenceWarning, match="max_iter"):
        result = bc.Transport(max_iter=pivots).solve(a, b, cost=cost)
    assert (result.converged, result.status, result.iterations) == (False, "max_iter", pivots)
    assert result.lower_bound < truth.transport_value(cost, a, b) < result.upper_bound
    truth.check_plan(result.plan, cost, a, b, result.value)
    truth.check_duals(result.potentials, cost)


@pytest.mark.parametrize("layout", ["csr", "dia"])
def test_long_sparse_line_with_stored_zeros(layout):
    n = 100_000
    cost = sparse.dia_array((np.repeat([[1.0], [0], [1]], n, 1), [-1, 0, 1]), shape=(n, n))
    if layout == "csr":
        cost = sparse.csr_array(abs(cost) + sparse.eye_array(n) * 2)
        cost.data[cost.data == 2] = 0
    result = bc.Transport().solve(np.ones(n), np.ones(n), cost=cost)
    assert (result.value, result.lower_bound, result.plan.nnz) == (0, 0, n)


@pytest.mark.parametrize("scale", [1e-12, 1e12])
def test_units_of_cost_and_mass(scale, either_path):
    random = np.random.default_rng(2)
    cost, (a, b) = random.random((30, 30)), random.dirichlet(np.ones(30), 2)
    expected = scale * truth.transport_value(cost, a, b)
    assert bc.Transport().solve(a, b, cost=scale * cost).value == pytest.approx(
        expected, rel=1e-9, abs=0
    )
    assert bc.Transport().solve(scale * a, scale * b, cost=cost).value == pytest.approx(
        expected, rel=1e-9, abs=0
    )


def test_potentials_are_the_gradient(either_path):
    random = np.random.default_rng(3)
    cost, (a, b) = random.random((8, 8)), random.dirichlet(np.ones(8), 2)
    nudge = 1e-7 * (np.eye(8)[2] - np.eye(8)[5])
    before, after = (bc.Transport().solve(masses, b, cost=cost) for masses in (a, a + nudge))
    assert after.value - before.value == pytest.approx(before.potentials[0] @ nudge, rel=1e-6)
