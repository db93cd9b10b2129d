"""Transport in which mass may be made and lost."""

import math
from dataclasses import replace
from functools import partial

import numpy as np
from scipy import sparse

from ..._costs.cutoff import as_cutoff
from ..._costs.formula import is_squared_euclidean
from ..._costs.gibbs import GibbsPlan
from ..._costs.matrices import CostLike
from ..._data.alignment import aligned
from ..._data.measures import Density, Input, densities_among, same_grid, totals_of
from ..._math.arrays import Floats, Indices, scattered
from ..._problems.pair import Ends
from ..._results import UnbalancedTransportResult
from ..._results.gate import gated
from ..._runtime.errors import InputError
from ..._runtime.run import Run
from ..flow import Moved, nothing_moved
from ..grid import admit, cover_of
from .coarse import coarse_start
from .entropic_transport import scaled_plan
from .newton import Newton
from .options import UnbalancedSolver
from .relaxation import Units, objective_of, require_partners
from .relaxed_dual import RelaxedDual
from .relaxed_grid import RelaxedSweeps, relax_on_grid
from .usable import movable_part

_SEPARABLE_CELLS = 0.5  # the least reg for the separable kernel, in squared cells


class UnbalancedTransport(UnbalancedSolver[UnbalancedTransportResult]):
    """Regularised transport that may make and lose mass. Solves

        min <C, P> + reg * sum(P (log P - 1)) + r_1 * KL(P 1, a) + r_2 * KL(P' 1, b)

    over plans P >= 0, where KL(p, q) = sum(p log(p / q) - p + q).

    Args:
        reg: positive, in the cost's units.
        relaxation: r, or (r_1, r_2), in the cost's units. Little moves at costs far above it. One
            side's may be `inf`, which keeps that side's masses.

    `tol` bounds the mass that is not where optimality demands, as a share of the mass that moves.
    It defaults to 1e-8, and to 1e-6 with a grid's separable kernel. It rises towards 1e-6 where the
    relaxation is over 1e7 times `reg`, since rounding then allows no less.
    """

    _balanced_solver = "EntropicTransport or SupervisedTransport"
    _instead = "pass a cutoff that leaves fewer pairs, or a smaller reg"

    def solve(
        self,
        source: Input,
        target: Input,
        *,
        cost: CostLike | None = None,
        cutoff: float | None = None,
        warm_start: UnbalancedTransportResult | None = None,
    ) -> UnbalancedTransportResult:
        """Couples two measures of any totals. Arguments are as for `SupervisedTransport.solve`.

        Raises:
            InfeasibleError: an atom has no allowed pair, and its side's relaxation is `inf`.
        """
        with Run(self) as run:
            ends, reach = Ends.of(source, target, cost, zero=True), as_cutoff(cutoff)
            guess = _earlier_potentials(warm_start, ends)
            plain = is_squared_euclidean(cost) and reach is None
            grid = self._separable_grid(source, target) if plain else None
            result = gated(run, partial(self._solve, run, ends, grid, reach, guess), cost=ends.cost)
            self._warn_of_made_mass(
                result, float(totals_of([ends.source, ends.target]).max()), [ends.cost]
            )
            return result

    def _solve(
        self, run: Run, ends: Ends, grid: Density | None, cutoff: float | None, guess: Floats | None
    ) -> UnbalancedTransportResult:
        method, found = self._begin(run, on_grid=grid is not None), _nothing("time_limit", ends)
        guess = None if run.plain else guess
        with run.finishing():
            if not totals_of([ends.source, ends.target]).all():
                found = self._unmoved(ends)
            elif grid is None:
                found = self._on_points(run, ends, cutoff, guess)
            else:
                found = self._on_grid(run, ends, grid, guess)
        return self._report(run, method, ends, found)

    def _unmoved(self, ends: Ends) -> Moved:
        """No atom has a partner."""
        self._require_partners(ends, *np.empty((2, 0), np.intp))
        return _nothing("converged", ends)

    def _require_partners(self, ends: Ends, rows: Indices, columns: Indices) -> None:
        require_partners("source", ends.source.masses, rows, self._relaxation.rows)
        require_partners("target", ends.target.masses, columns, self._relaxation.columns)

    def _separable_grid(self, source: Input, target: Input) -> Density | None:
        """Near a squared cell the kernel is sparse, and Newton steps on points are quicker."""
        grids = densities_among(aligned({"source": source, "target": target}))
        if not grids or not same_grid(*grids) or len(grids[0].shape) == 1:
            return None
        return grids[0] if self.reg >= _SEPARABLE_CELLS * min(grids[0].spacing) ** 2 else None

    def _units(self, a: Floats, b: Floats) -> Units:
        return Units.of(float(a.sum()), float(b.sum()), self.reg, self._relaxation)

    def _on_points(self, run: Run, ends: Ends, cutoff: float | None, guess: Floats | None) -> Moved:
        matrix = ends.pairs(run, cutoff, regularised=True)
        part, rows, columns = movable_part(ends, matrix, True)
        if len(rows) == 0:
            return self._unmoved(ends)
        self._require_partners(ends, rows, columns)
        a, b = ends.source.masses[rows], ends.target.masses[columns]
        units, one = self._units(a, b), np.ones(1)
        dual = RelaxedDual([part], a / a.sum(), [b / b.sum()], one, self._relaxation, run.threads)
        if guess is None or not np.isfinite(guess[columns]).all():
            scale = self._relaxation.cost_scale(dual.highest_cost - dual.least)
            start, scale = coarse_start(run, dual, self.reg, scale)
        else:
            start, scale = guess[columns] - units.g, 0.0
        newton = Newton(run, dual)
        status, point = newton.solve(start, self.reg, scale)
        point = point if status == "converged" else dual.no_worse_than_zero(point)
        found = scaled_plan(status, dual, point, np.full(len(b), units.plan))
        found = found.on_atoms(rows, columns, (len(ends.source), len(ends.target)))
        if isinstance(matrix, np.ndarray) and isinstance(found.plan, sparse.csr_array):
            found = replace(found, plan=found.plan.toarray())
        return replace(
            found,
            f=scattered(found.f + units.f, rows, len(ends.source), -np.inf),
            g=scattered(found.g + units.g, columns, len(ends.target), -np.inf),
            marginal_error=newton.residual(point),
        )

    def _on_grid(self, run: Run, ends: Ends, grid: Density, guess: Floats | None) -> Moved:
        admit(cover_of({"source": grid}), 1, run)
        a, b = (side.masses.reshape(grid.shape) for side in (ends.source, ends.target))
        units, one = self._units(a, b), np.ones(1)
        sweeps = RelaxedSweeps(
            grid, a / a.sum(), b[None] / b.sum(), one, self._relaxation, run.threads
        )
        start = np.full(len(sweeps.atoms), np.inf) if guess is None else guess[sweeps.occupied]
        is_warm = bool(np.isfinite(start).all())
        start = start - units.g if is_warm else np.zeros(len(start))
        found = relax_on_grid(run, sweeps, self.reg, units, start, is_warm)
        f, g = found.f[0].ravel(), found.g[0].ravel()
        return Moved(
            found.status,
            GibbsPlan("euclidean", 2.0, self.reg, f, g),
            float(found.costs[0]),
            f,
            g,
            0.0,
            marginal_error=found.error,
            marginals=(found.sent[0].ravel(), found.received[0].ravel()),
        )

    def _report(self, run: Run, method: str, ends: Ends, found: Moved) -> UnbalancedTransportResult:
        sent, received = found.sums()
        masses, duals = (ends.source.masses, ends.target.masses), (found.f, found.g)
        u, v = map(_gradient, masses, duals, self.relaxation)
        return UnbalancedTransportResult(
            **run.finish(found.status, method, found.value, None, None, found.marginal_error),
            _plan=found.plan,
            _duals=duals,
            potentials=(u, v),
            source=ends.source,
            target=ends.target,
            transported=float(sent.sum()),
            sent=sent,
            received=received,
            objective=objective_of((sent, received), duals, masses, self.reg, self._relaxation),
            reg=self.reg,
            cost=ends.formula,
            relaxation=self.relaxation,
        )


def _nothing(status: str, ends: Ends) -> Moved:
    found = nothing_moved(status, (len(ends.source), len(ends.target)), None, None)
    return replace(found, f=found.f - np.inf, g=found.g - np.inf, marginal_error=1.0)


def _gradient(masses: Floats, duals: Floats, price: float) -> Floats:
    """An atom that moves nothing pays its whole relaxation."""
    if price == math.inf:
        return np.where(duals > -np.inf, duals, 0.0)
    slopes = -price * np.expm1(np.minimum(-duals / price, 200))
    return np.where(duals > -np.inf, slopes, price * (masses > 0))


def _earlier_potentials(warm_start: object, ends: Ends) -> Floats | None:
    if warm_start is None:
        return None
    count = len(ends.target)
    if not isinstance(warm_start, UnbalancedTransportResult) or len(warm_start.target) != count:
        raise InputError(
            f"warm_start must be an unbalanced transport result with {count} target atoms"
        )
    return warm_start._duals[1]
