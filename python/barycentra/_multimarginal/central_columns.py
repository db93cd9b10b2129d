"""Column generation inside an interior-point method.

The duals of a simplex master swing wildly, and it stalls. Those on the central path do not: after
every Newton step the tuples are priced, cheap ones enter and idle ones leave, and the barrier falls
only as fast as the proven gap.
"""

import math

import numpy as np
from numpy.typing import NDArray

from .._arrays import Floats, dot
from .._cost import SQUARED_EUCLIDEAN, cost_matrix
from .._flow import solved_simplex
from .._hub import Tuples
from .._native import kernels
from .._run import Run
from .column_generation import Report
from .tuples import TupleProgram

_PATIENCE = 200  # iterations in which the gap must halve


class CentralColumns:
    def __init__(self, run: Run, program: TupleProgram) -> None:
        self.run, self.program, self.sets = run, program, program.sets
        self.atoms = len(program.masses)
        self.system = kernels.TupleSystem(self.atoms)
        random = np.random.default_rng(0)
        self.codes = random.integers(2**63, size=self.atoms, dtype=np.uint64)
        # Greedy bases have every atom, however light; local plans are worth their time if it is
        # large.
        large = self.atoms > 150
        directions = random.normal(size=(1 if large else 6, self.sets.points.shape[1]))
        plans = [program.monotone(self.sets.points @ axis, program.masses) for axis in directions]
        plans += [self._local_plan(random) for _ in range(3 * large)]
        tuples, flows = (np.concatenate(part) for part in zip(*plans, strict=True))
        keys, first, inverse = np.unique(self._keys(tuples), return_index=True, return_inverse=True)
        self.tuples, self.keys, self.costs = tuples[first], keys, self.sets.costs(tuples[first])
        self.x = np.bincount(inverse, flows) / len(plans) + 0.1 * self._room(
            self.tuples
        ) * self.atoms / len(keys)
        self.mu = max(dot(self.x, self.costs), 1e-6) / len(self.x)
        self.s, self.y = self.costs + self.mu / self.x, np.zeros(self.atoms)
        self.lasting = len(keys)  # these columns stay, so that a feasible plan always exists
        self.shortfall = 0.0  # minus the least reduced cost

    def _local_plan(self, random: np.random.Generator) -> tuple[Tuples, Floats]:
        """A feasible plan near a local optimum: equal masses move to the means of what they
        receive.

        With many inputs, priced tuples alone take very long to add up to a good plan.
        """
        program, sets = self.program, self.sets
        tuples, flows = program.monotone(
            sets.points @ random.normal(size=sets.points.shape[1]), program.masses
        )
        count = int(min(8 * sets.sizes.max(), self.atoms, 400))
        places = sets.pulls[tuples[random.choice(len(flows), count, p=flows / flows.sum())]].sum(1)
        even = np.full(count, 1 / count)
        clouds, masses = sets.split(sets.points), sets.split(program.masses)
        for _ in range(6):
            entries, moved = [], np.zeros_like(places)
            for weight, start, cloud, given in zip(
                sets.weights, sets.starts, clouds, masses, strict=False
            ):
                costs = cost_matrix(SQUARED_EUCLIDEAN, places, cloud)
                rows, columns, amounts, _ = solved_simplex(costs, even, given, 1).plan()
                np.add.at(moved, rows, (weight * count * amounts)[:, None] * cloud[columns])
                order = np.argsort(rows, kind="stable")
                entries.append((start + columns[order], amounts[order]))
            places = moved
            if self.run.seconds_left == 0:
                break
        # Plans that list the places in one order are glued by the greedy rule.
        steps, flows = kernels.northwest_corner([amounts for _, amounts in entries])
        picks = [atoms[step] for (atoms, _), step in zip(entries, steps.T, strict=True)]
        return np.column_stack(picks).astype(np.int32)[flows > 0], flows[flows > 0]

    def _keys(self, tuples: Tuples) -> NDArray[np.uint64]:
        return np.asarray(self.codes[tuples].sum(1))

    def _room(self, tuples: Tuples) -> Floats:
        return np.asarray(self.program.masses[tuples].min(1))

    def solve(self, report: Report, scale: float) -> str:
        """`scale` is added to the value in the relative gap."""
        program, run = self.program, self.run
        milestone, waited, last_try = math.inf, 0, math.inf
        while True:
            self._price()
            gap = abs(dot(self.x, self.costs) - program.lower) + self.mu * len(self.x)
            milestone, waited = (gap, 0) if gap < milestone / 2 else (milestone, waited + 1)
            near = gap <= max(run.tol, 1e-12) * max(program.lower + scale, 1e-4)
            if (near and gap < last_try / 3) or waited == _PATIENCE:
                self._offer_vertex(wide=last_try < math.inf or not near)
                last_try = gap
            status = report() or ("stalled" if waited >= _PATIENCE or not self._step() else None)
            if status is not None:
                if status != "optimal":
                    program.offer_greedy(self.tuples[np.argsort(-self.x)[: 4 * self.atoms]])
                return status

    def _offer_vertex(self, wide: bool) -> None:
        likely = self.x > (1e-5 if wide else 1e-2) * self.s * self._room(self.tuples)
        self.program.offer_vertex_near(self.run, self.tuples[likely], self.x[likely])

    def _price(self) -> None:
        """Local search first; then, for the bound and for what it missed, branch and bound."""
        run, priced = self.run, self.sets.priced(-self.y)
        level = self.mu * self.sets.sizes.max()  # below this a tuple would carry real mass
        starts = self.tuples[np.argsort(self.s)[: self.atoms]]
        tuples, costs, _, _ = priced.improve(starts, run.threads)
        least = float(costs.min())
        low_dimension = self.sets.has_low_dimension
        self.shortfall = max(-least, 0.0)
        if low_dimension or self.shortfall < self.mu * len(self.x):
            ceiling, breadth = (level, 0.8) if low_dimension else (min(least, level), 0.0)
            more, more_costs, least, _ = priced.search(
                ceiling, 1e-13, breadth, run.seconds_left, 2**62, run.threads
            )
            self.program.offer_duals(self.y, least)
            self.shortfall = max(-least, 0.0)
            tuples, costs = np.concatenate([tuples, more]), np.concatenate([costs, more_costs])
        self._drop_idle()
        self._add(tuples[costs < level], costs[costs < level])

    def _drop_idle(self) -> None:
        excess = len(self.x) - 10 * self.atoms - 200
        if excess > 0:
            shares = self.x / self._room(self.tuples)
            kept = shares > min(np.partition(shares, excess)[excess], 0.02)
            kept[: self.lasting] = True
            for name in ("tuples", "keys", "costs", "x", "s"):
                setattr(self, name, getattr(self, name)[kept])

    def _add(self, tuples: Tuples, reduced: Floats) -> None:
        keys, first = np.unique(self._keys(tuples), return_index=True)
        first = first[~np.isin(keys, self.keys)]
        chosen = first[np.argsort(reduced[first])[: 2 * self.atoms]]
        tuples, reduced = tuples[chosen], reduced[chosen]
        slack = np.maximum(np.abs(reduced), self.mu / (0.2 * self._room(tuples)))
        fresh = {
            "tuples": tuples,
            "keys": self._keys(tuples),
            "costs": self.sets.costs(tuples),
            "x": self.mu / slack,
            "s": slack,
        }
        for name, values in fresh.items():
            setattr(self, name, np.concatenate([getattr(self, name), values]))

    def _step(self) -> bool:
        """Mehrotra's predictor and corrector, with Gondzio's correctors. Each also refines the
        last."""
        x, s, program = self.x, self.s, self.program
        scaling, columns = x / s, np.ascontiguousarray(self.tuples.T).astype(np.intp)
        self.mu = dot(x, s) / len(x)
        self.system.factor(self.tuples, scaling, 1e-13, self.run.threads)

        def projected(dx: Floats, ds: Floats, dy: Floats) -> tuple[Floats, Floats, Floats]:
            change = self.system.solve(program.masses - program.marginals(self.tuples, x + dx))
            pushed = change[columns].sum(0)
            return dx + scaling * pushed, ds - pushed, dy + change

        def lengths(dx: Floats, ds: Floats, fraction: float = 1.0) -> tuple[float, float]:
            primal, dual = (
                fraction / max(fraction, float(-(d / v).min())) for d, v in ((dx, x), (ds, s))
            )
            return primal, dual

        reduced = self.costs - self.y[columns].sum(0)
        dx, ds, dy = projected(-scaling * reduced, reduced - s, np.zeros(self.atoms))
        primal, dual = lengths(dx, ds)
        ratio = dot(x + primal * dx, s + dual * ds) / dot(x, s)
        held = min(self.mu, 0.2 * self.shortfall / len(x))
        target = max(max(min(ratio, 1) ** 3, 0.1) * self.mu, held)
        dx, ds, dy = projected(dx + (target - min(1, 10 * min(primal, dual)) * dx * ds) / s, ds, dy)
        for _ in range(3):
            primal, dual = lengths(dx, ds)
            if min(primal, dual) > 0.9:
                break
            products = (x + min(1, 1.5 * primal + 0.2) * dx) * (s + min(1, 1.5 * dual + 0.2) * ds)
            change = np.maximum(products.clip(0.1 * target, 10 * target) - products, -10 * target)
            trial = projected(dx + change / s, ds, dy)
            if math.prod(lengths(trial[0], trial[1])) < 1.02 * primal * dual:
                break
            dx, ds, dy = trial
        if not np.isfinite(dy).all():
            return False
        primal, dual = lengths(dx, ds, 0.9)
        self.x, self.s, self.y = x + primal * dx, s + dual * ds, self.y + dual * dy
        self._fix_gauge()
        self.mu = dot(self.x, self.s) / len(x)
        return True

    def _fix_gauge(self) -> None:
        """Constants that sum to zero may be added to the inputs' duals; this keeps them small."""
        means = np.add.reduceat(self.y * self.program.masses, self.sets.starts[:-1])
        self.y += (self.sets.weights * means.sum() - means)[self.sets.set_of]
