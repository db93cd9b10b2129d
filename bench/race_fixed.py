"""Fixed-support solvers against HiGHS and POT: uniform points in the unit cube, random masses."""

import statistics
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from scipy import sparse

import barycentra as bc
from barycentra._runtime.native import kernels
from harness import (
    Row,
    best_of,
    duration,
    in_fresh_process,
    peak_bytes,
    race,
    require_close,
    timed,
)


def problem(count: int, size: int, atoms: int) -> tuple[list[bc.Measure], np.ndarray]:
    random = np.random.default_rng(0)
    masses = random.random((count, atoms))
    inputs = [bc.Measure(random.random((atoms, 3)), a / a.sum()) for a in masses]
    return inputs, random.random((size, 3))


def _ball_program(inputs: list[bc.Measure], support: np.ndarray) -> Any:
    """Columns: the plans, the masses, the radius. Rows: both marginals, then the costs."""
    m, count = len(support), len(inputs)
    costs = [bc.Cost().matrix(support, measure.points) for measure in inputs]
    by_row = [sparse.kron(sparse.eye_array(m), np.ones((1, len(a)))) for a in inputs]
    by_column = [sparse.kron(np.ones((1, m)), sparse.eye_array(len(a))) for a in inputs]
    matrix = sparse.block_array(
        [
            [sparse.block_diag(by_row), -sparse.vstack([sparse.eye_array(m)] * count), None],
            [sparse.block_diag(by_column), None, None],
            [sparse.block_diag([c.reshape(1, -1) for c in costs]), None, -np.ones((count, 1))],
        ],
        format="csc",
    )
    matrix.eliminate_zeros()
    marginals = np.concatenate([np.zeros(count * m)] + [measure.masses for measure in inputs])
    radius = np.eye(1, matrix.shape[1], matrix.shape[1] - 1)[0]
    lower, upper = (np.append(marginals, np.full(count, end)) for end in (-np.inf, 0))
    return highs_program(radius, matrix, lower, upper)


def highs_program(costs: np.ndarray, matrix: Any, lower: np.ndarray, upper: np.ndarray) -> Any:
    import highspy

    program = highspy.HighsLp()
    program.num_row_, program.num_col_ = matrix.shape
    program.col_cost_ = costs
    program.col_lower_ = np.zeros(matrix.shape[1])
    program.col_upper_ = np.full(matrix.shape[1], np.inf)
    program.row_lower_, program.row_upper_ = lower, upper
    program.a_matrix_.start_, program.a_matrix_.index_ = matrix.indptr, matrix.indices
    program.a_matrix_.value_ = matrix.data
    return program


def solve_with_highs(program: Any, **options: Any) -> float:
    import highspy

    solver = highspy.Highs()
    for name, value in {"output_flag": False, "threads": 2, **options}.items():
        solver.setOptionValue(name, value)
    solver.passModel(program)
    solver.run()
    return solver.getObjectiveValue()


def ball_center(data: Path | None) -> Iterator[Row]:
    inputs, support = problem(30, 100, 100)
    ours, result = timed(lambda: bc.BallCenter().solve(inputs, support=support))
    program = _ball_program(inputs, support)
    name, peer, value = best_of(
        {
            "HiGHS simplex": partial(solve_with_highs, program, solver="simplex", parallel="on"),
            "HiGHS interior point": partial(
                solve_with_highs, program, solver="ipm", run_crossover="off"
            ),
        }
    )
    require_close(result.value, value, 1e-6)
    yield race("ball center, N=30, m=100", ours, name, peer)


def _against_pot(case: str, masses: np.ndarray, cost: np.ndarray) -> Row:
    import ot

    ours, result = timed(lambda: bc.FixedSupportBarycenter().solve(masses, cost=cost))
    name, peer, center = best_of(
        {
            f"`ot.lp.barycenter` ({method})": partial(
                ot.lp.barycenter, masses.T, cost, solver=method
            )
            for method in ("highs-ipm", "highs-ds")
        }
    )
    center = np.maximum(center, 0) / np.maximum(center, 0).sum()
    require_close(result.value, np.mean([ot.emd2(center, a, cost) for a in masses]), 1e-6)
    return race(case, ours, name, peer)


def barycenter(data: Path | None) -> Iterator[Row]:
    from sklearn.datasets import load_digits

    inputs, support = problem(30, 100, 100)
    masses = np.array([measure.masses for measure in inputs])
    case = "barycenter, N=30, m=100, shared support"
    yield _against_pot(case, masses, bc.Cost().matrix(support, support))
    digits, pixels = load_digits(), np.indices((8, 8)).reshape(2, -1).T
    threes = digits.data[digits.target == 3][:60]
    threes /= threes.sum(1, keepdims=True)
    yield _against_pot("barycenter of 60 digits", threes, bc.Cost().matrix(pixels, pixels))


def measure_ball_center(count: int, size: int, atoms: int) -> dict[str, Any]:
    bc.BallCenter().solve(problem(2, 5, 5)[0])  # imports
    inputs, support = problem(count, size, atoms)
    before = peak_bytes()
    result = bc.BallCenter().solve(inputs, support=support)
    return {
        "seconds": result.seconds,
        "iteration": statistics.median(np.diff([record.seconds for record in result.history])),
        "iterations": result.iterations,
        "converged": result.converged,
        "before": before,
    }


def scaling(data: Path | None) -> Iterator[Row]:
    runs = [
        [in_fresh_process(measure_ball_center, n, 50, 50) for n in (200, 2000)] for _ in range(3)
    ]
    small, large = (
        sorted(side, key=lambda run: run["iteration"])[1] for side in zip(*runs, strict=True)
    )
    ratio = large["iteration"] / small["iteration"]
    case = "ball center, m=50, N=2000 against N=200"
    times = duration(large["iteration"]), duration(small["iteration"])
    yield Row(f"{case}: an iteration", *times, f"{ratio:.1f}x")
    sizes = [(run["peak"] - run["before"]) / 1e6 for run in (large, small)]
    ratio = sizes[0] / sizes[1]
    shown = [f"{size:.0f} MB" for size in sizes]
    yield Row(f"{case}: memory", *shown, f"{ratio:.1f}x")


def large(data: Path | None) -> Iterator[Row]:
    for count, size, atoms in ((1000, 100, 100), (10, 1000, 1000), (3, 30000, 100)):
        run = in_fresh_process(measure_ball_center, count, size, atoms)
        assert run["converged"]
        doubles = run["peak"] / 8 / (count * size * atoms)
        yield Row(
            f"ball center, N={count}, m={size}, {atoms} atoms each",
            f"{duration(run['seconds'])}, {run['iterations']} iterations",
            outcome=f"{doubles:.1f} doubles per plan entry (whole process)",
        )


def factorisation(data: Path | None) -> Iterator[Row]:
    count, size = 10, 1000
    inputs, support = problem(count, size, size)
    costs = [bc.Cost().matrix(support, measure.points) for measure in inputs]
    masses, weights = [measure.masses for measure in inputs], np.full(count, 1 / count)
    seconds = {}
    for threads in (1, 2):
        kernel = kernels.InteriorPoint(
            costs, masses, weights, np.zeros(count, int), np.empty(0), threads, 4, 1e-3, False
        )
        seconds[threads] = timed(partial(kernel.factor, 1e-12), 9)[0]
    product = timed(lambda: costs[0] @ costs[1])[0]
    case = "block factorisation, N=10, m=1000"
    # Dense, a factor and its inverse would be m^3 flops: half a product.
    yield race(
        case, seconds[2], "dense, at the rate of NumPy's product,", (count + 1 / 3) / 2 * product
    )
    yield race(f"{case}, two threads", seconds[2], "one thread", seconds[1])


CASES = [ball_center, barycenter, scaling, large, factorisation]
