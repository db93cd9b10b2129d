"""Seeded problems for every solver, against HiGHS, POT, brute force and `bc.verify`.

    python tests/differential.py small FIRST_SEED LAST_SEED
    python tests/differential.py middling FIRST_SEED LAST_SEED
    python tests/differential.py faint FIRST_SEED LAST_SEED
    python tests/differential.py small-periodic FIRST_SEED LAST_SEED

A result that says it converged must be right, a bound must hold whatever the status, and the gate
must never fire. Each problem is solved on 1, 2 and 16 threads. Small problems go past shrunken size
switches, and middling ones past the true ones. Where data is beyond HiGHS, with outliers or with
many points, the checker judges, and the answers on different threads must agree. Faint problems
have answers near the rounding of their data, so many of them stall, as they should. A kind of
cost after "small-" or "middling-" prices the structured problems with costs of that kind.
"""

import itertools
import sys
import warnings
from collections import Counter

import numpy as np

import awkward_cases
import barycentra as bc
import faint_cases
import paths
import structured
import structured_cases

FINE = ("optimal", "converged", "infeasible", "cut short on purpose")


def problems(size, seeds):
    """A small seed stands for one or two awkward problems, and an even one for a structured too."""
    for seed in seeds:
        if "-" in size:
            yield seed, structured_cases.PRICED_KINDS[seed % len(structured_cases.PRICED_KINDS)]
            continue
        if size == "faint":
            yield seed, faint_cases.KINDS[seed // 4 % len(faint_cases.KINDS)]
            continue
        if size == "small":
            yield seed, awkward_cases.KINDS[seed % len(awkward_cases.KINDS)]
            if further := awkward_cases.FURTHER_KINDS.get(seed % len(awkward_cases.KINDS)):
                yield seed, further
        if size == "middling" or seed % 2 == 0:
            kinds = structured_cases.KINDS
            yield seed, kinds[seed // (1 + (size == "small")) % len(kinds)]


def make_case(size, seed, kind):
    """With the unit of its costs."""
    if cost := size.partition("-")[2]:
        some_cost = getattr(structured, f"{cost}_cost")
        return kind(np.random.default_rng([seed, 5]), size.startswith("small"), some_cost), 1
    if kind in structured_cases.KINDS:
        return kind(np.random.default_rng([seed, 2]), size == "small"), 1
    if kind in faint_cases.KINDS:
        return kind(np.random.default_rng([seed, 4])), 1
    return awkward_cases.make_case(seed, kind)


def outcomes(size, seed, kind):
    """Asserts what must hold, and returns the status on each number of threads."""
    (case, scale), found = make_case(size, seed, kind), []
    some = int(np.random.default_rng([seed, 3]).integers(2**63))
    choices = np.roll(np.array([0, paths.ALL_SWITCHES, some], object), seed // 24)
    for case.solver.threads, switches in zip(paths.THREADS, choices, strict=True):
        with paths.taken(switches * (not size.startswith("middling"))):
            found.append(checked_answer(case, scale))
    for first, second in itertools.permutations([r for r in found if not isinstance(r, str)], 2):
        if first.lower_bound is not None and second.upper_bound is not None:
            rounding = 1e-9 * abs(first.lower_bound) + (first.gap == 0) * 1e-12 * scale
            lower = first.lower_bound - most_saved_by_moving_less(first, second)
            assert lower <= second.upper_bound + rounding + case.leftovers
    return [status_of(case, result) for result in found]


def most_saved_by_moving_less(first, second):
    """The first-order method's bounds are on the cost of its own amount of mass. That cost is
    convex in the amount, and the inputs' penalties add up to its slope."""
    is_supervised = isinstance(first, bc.SupervisedBarycenterResult)
    if not (is_supervised and "halpern" in (first.method, second.method)):
        return 0
    return len(first.blocked) * first.penalty * max(first.transported - second.transported, 0)


def checked_answer(case, scale):
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        warnings.simplefilter("ignore", bc.ConvergenceWarning)
        warnings.simplefilter("ignore", bc.InputWarning)
        try:
            result = case.solver.solve(*case.data, **case.keywords)
        except bc.InfeasibleError:
            assert case.expected is not None, "this problem forbids nothing"
            return (
                "infeasible" if case.expected == np.inf else "infeasible within HiGHS's tolerance"
            )
    tol = case.solver.tol if result.gap is not None else None
    report = bc.verify(result, *case.data, **case.keywords, tol=tol)
    assert report, str(report)
    assert result.status != "optimal" or not report.unchecked, str(report)
    if (expected := case.expected) is not None:
        slack = case.rounding + 1e-7 * abs(expected) if expected < np.inf else 0
        assert result.lower_bound is None or result.lower_bound / scale <= expected + slack
        assert result.upper_bound is None or result.upper_bound / scale >= expected - slack
        assert not result.converged or abs(result.value / scale - expected) <= case.error + slack
    return result


def status_of(case, result):
    if isinstance(result, str):
        return result
    return (
        "cut short on purpose"
        if case.solver.max_iter == 2 and not result.converged
        else result.status
    )


if __name__ == "__main__":
    size, tally = sys.argv[1], Counter()
    for seed, kind in problems(size, range(int(sys.argv[2]), int(sys.argv[3]))):
        try:
            statuses, remark = outcomes(size, seed, kind), ""
        except Exception as failure:
            statuses, remark = ["FAILED"], " ".join(repr(failure).split())[:400]
        if set(statuses).difference(FINE):
            print(seed, kind.__name__, *statuses, remark, flush=True)
        tally.update(["problems", *statuses])
    print(dict(tally))
    sys.exit("FAILED" in tally)
