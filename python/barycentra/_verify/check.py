"""Hands a result, with the problem that its caller states, to the check of its kind."""

from collections.abc import Iterable, Iterator
from functools import partial
from typing import cast

import numpy as np
from numpy.typing import ArrayLike

from .._costs.cutoff import as_cutoff
from .._costs.public import CostLike
from .._data.checks import as_number, as_penalty, as_relaxation
from .._data.gaussians import Normal
from .._data.inputs import Inputs
from .._data.measures import Input
from .._results import GaussianTransportResult, Label, Result, TransportResult, WeightsResult
from .._runtime.errors import InputError
from .._solvers.grid import GridTransportResult
from .average_problems import AVERAGE_CHECKS
from .pair_problems import PAIR_CHECKS
from .report import Audit, Verification
from .stated import Stated
from .weights import check_weights


def verify(
    result: Result,
    *data: Input | Inputs | Normal | Iterable[Normal] | None,
    weights: ArrayLike | None = None,
    support: Input | None = None,
    cost: CostLike | None = None,
    groups: Iterable[Label] | None = None,
    cutoff: float | None = None,
    mass: float | None = None,
    prices: Iterable[ArrayLike] | None = None,
    normalize: bool = False,
    resample: bool = False,
    reg: float | None = None,
    penalty: float | str | None = None,
    relaxation: float | tuple[float, float] | None = None,
    debiased: bool | None = None,
    tol: float | None = None,
) -> Verification:
    """Check a result against the problem that you state, without trusting the solver.

    It recomputes every number of the result from its plans and potentials, in plain
    NumPy and SciPy, and never forms a cost matrix. An argument that the result's kind
    of problem does not have makes the report false.

    Parameters
    ----------
    result : Result
        What a solver returned, or `bc.load`.
    *data
        The problem's `inputs` and perhaps its `weights`, or its `source` and `target`.
        For `bc.barycentric_weights`, its `target` and `inputs`.
    weights, support, cost, groups, cutoff, mass, prices, normalize, resample : optional
        The rest of the problem, just as the solver got it.
    reg, penalty, relaxation, debiased : optional
        The same, but these are read from the result if you leave them out.
    tol : float, optional
        The gap that the status "optimal" may leave, and the share of the mass by which
        a regularised plan may miss its conditions. By default it is 1e-5, or 1e-4 for
        an average on a large support, so pass your own if you solved to a looser one. A
        regularised result that was solved to a looser `tol` is checked against four
        times that.

    Returns
    -------
    Verification
        A report, which is true if every claim holds. It lists those that do not, and
        names the problem.

    Raises
    ------
    InputError
        If the problem is malformed, or the result is of a type that no solver returns.

    Examples
    --------
    The best way to move half of the mass is no answer to the problem of moving all.

    >>> import barycentra as bc
    >>> a, b = bc.Measure([0, 1]), bc.Measure([2, 5])
    >>> result = bc.transport(a, b, mass=0.5)
    >>> bool(bc.verify(result, a, b, mass=0.5)), bool(bc.verify(result, a, b))
    (True, False)
    """
    if (check := CHECKS.get(type(result))) is None:
        raise InputError(
            f"result must be a Result that a solver returns, not {type(result).__name__}"
        )
    if not 1 <= len(data) <= 2:
        raise InputError("verify needs the problem's inputs, or its source and target")
    inputs: object = list(data[0]) if isinstance(data[0], Iterator) else data[0]
    if len(data) == 2 and isinstance(
        result, TransportResult | GridTransportResult | GaussianTransportResult | WeightsResult
    ):
        inputs = list(data)
    elif len(data) == 2 and data[1] is not None:
        if weights is not None:
            raise InputError("weights is given twice, by position and by name")
        weights = cast(ArrayLike, data[1])
    stated = Stated(
        inputs,
        weights,
        support,
        cost,
        groups,
        as_cutoff(cutoff),
        None if mass is None else as_number(mass, "mass", zero=True),
        prices,
        bool(normalize),
        bool(resample),
        None if reg is None else as_number(reg, "reg", zero=True),
        None if penalty is None else as_penalty(penalty),
        None if relaxation is None else as_relaxation(relaxation),
        None if debiased is None else bool(debiased),
    )
    tol = None if tol is None else as_number(tol, "tol", zero=True)
    audit = Audit(result, tol)
    with np.errstate(all="ignore"):
        try:
            stated.check_options(audit)
            check(audit, result, stated)
            return audit.conclude()
        except (ArithmeticError, AttributeError, LookupError, TypeError, ValueError) as error:
            if isinstance(error, InputError) and audit.found.ok:
                raise
            audit.require(False, f"the result's fields do not fit together ({error})")
    return audit.found


CHECKS = PAIR_CHECKS | AVERAGE_CHECKS
CHECKS[WeightsResult] = partial(check_weights, verify=verify)
