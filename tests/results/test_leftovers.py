"""Masses that round away: the bounds stay in order, and a far atom's cost is not lost."""

import dataclasses
import sys

import numpy as np
import pytest

import barycentra as bc
import differential
import paths

# Here the gap may honestly stay open, since the potentials dwarf the value.
pytestmark = pytest.mark.filterwarnings("ignore::barycentra.ConvergenceWarning")
NEAR = np.random.default_rng(0).random((12, 2))


def with_far_atom(mass, distance):
    """The far atom costs about mass * distance ** 2, wherever it goes."""
    return bc.Measure(np.r_[NEAR, [[distance, 0]]], np.r_[np.full(12, (1 - mass) / 12), mass])


@pytest.mark.parametrize("switches", [0, paths.ALL_SWITCHES])
@pytest.mark.parametrize("mass", [1e-17, 1e-20, 1e-28])
def test_a_far_atom_below_the_rounding_of_the_masses_keeps_its_cost(mass, switches):
    far, near = with_far_atom(mass, (1e4 / mass) ** 0.5), bc.Measure(NEAR + np.array([0, 1]))
    jobs = [
        (bc.Transport(), (far, near), {}, 1e4 + 1),
        (bc.Transport(), (near, far), {}, 1e4 + 1),
        (bc.ExactBarycenter(), ([far, near],), {}, (1e4 + 1) / 4),
        (bc.FixedSupportBarycenter(), ([far, near],), {"support": NEAR}, (1e4 + 1) / 2),
        (bc.BallCenter(), ([far, near],), {"support": NEAR}, 1e4),
    ]
    with paths.taken(switches):
        for solver, data, keywords, right in jobs:
            result = solver.solve(*data, **keywords)
            assert result.value == pytest.approx(right, rel=1e-4)
            assert bc.verify(result, *data, **keywords)
        assert bc.pairwise_costs([far, near])[0, 1] == pytest.approx(1e4 + 1, rel=1e-4)


def test_the_checker_finds_that_a_light_far_atom_is_gone():
    far, near = with_far_atom(1e-10, 1e7), bc.Measure(NEAR + np.array([0, 1]))
    result = bc.transport(far, near)
    assert result.value == pytest.approx(1e4 + 1, rel=1e-4) and bc.verify(result, far, near)
    rows, columns, flows = (part[result._plan[0] < 12] for part in result._plan)
    value = float(flows @ np.square(far.points[rows] - near.points[columns]).sum(1))
    claims = dict.fromkeys(("value", "lower_bound", "upper_bound"), value)
    forged = dataclasses.replace(result, **claims, gap=0.0, _plan=(rows, columns, flows))
    assert ["worth" in failure for failure in bc.verify(forged, far, near).failures] == [True]


@pytest.mark.filterwarnings("error::barycentra.SolverFaultWarning")
@pytest.mark.parametrize("solver", [bc.FreeSupportBarycenter, bc.FreeSupportBallCenter])
def test_masses_a_few_roundings_apart_do_not_cross_the_bounds_over_all_supports(solver):
    for seed in range(12):
        random = np.random.default_rng(seed)
        x, masses = random.normal(size=(25, 2)), random.random(25) ** 8
        shaken = masses * (1 + 1e-14 * random.normal(size=(3, 25)))
        inputs = [bc.Measure(x, a / a.sum()) for a in shaken]
        result = solver(tol=1e-3).solve(inputs)
        assert 0 <= result.lower_bound <= result.upper_bound < 1e-11
        assert bc.verify(result, inputs, tol=1e-3)


def test_a_penalty_that_would_overflow_moves_all_that_can():
    a, b = bc.Measure(NEAR, np.full(12, 2e12)), bc.Measure(NEAR + 1, np.full(12, 1e12))
    right = bc.SupervisedTransport().solve(a, b).value
    for penalty in (1e200, 1e300, sys.float_info.max):
        result = bc.SupervisedTransport(penalty=penalty).solve(a, b)
        assert result.value == pytest.approx(right) and result.transported == pytest.approx(12e12)
        assert bc.verify(result, a, b, penalty=penalty)


@pytest.mark.parametrize(
    "seed",
    [
        133,
        141,
        217,
        289,
        409,
        461,
        597,
        665,
        693,
        737,
        741,
        761,
        825,
        1253,
        1273,
        1277,
        3249,
        6256,
        6409,
        6533,
        500337,
    ],
)
def test_answers_near_rounding_pass_the_gate_and_the_checker(seed):
    [(_, kind)] = differential.problems("faint", [seed])
    assert set(differential.outcomes("faint", seed, kind)) <= {"optimal", "converged", "stalled"}


@pytest.mark.parametrize("side", [20, 24, 30])
def test_atoms_in_equal_parts_cost_nothing_and_prove_it(side):
    y, x = np.indices((side, side)) / side
    bump = np.exp(-((y - 0.4) ** 2 + (x - 0.7) ** 2) / (2 * 0.08**2))
    whole = bc.Density(bump, 1 / side).to_measure().of_total_one()
    parts = np.ceil(whole.masses * side**2).astype(int)
    divided = bc.Measure(whole.points.repeat(parts, 0), (whole.masses / parts).repeat(parts))
    result = bc.transport(divided, whole)
    assert result.status == "optimal" and result.value < 1e-15 and bc.verify(result, divided, whole)
