"""Column generation inside an interior-point method.

The duals of a simplex master swing wildly, and it stalls. Those on the central path do not: after
every Newton step the tuples are priced, cheap ones enter and idle ones leave, and the barrier falls
only as fast as the proven gap.
"""

import math

import numpy as np
from numpy.typing import NDArray

from ..._costs.public import SQUARED_EUCLIDEAN
from ..._math.arrays import Floats, dot, step_length
from ..._runtime.clock import polled
from ..._runtime.native import kernels, size_switch
from ..._runtime.run import Run
from ..flow import solved_simplex
from ..hub import Tuples
from .column_generation import Report
from .tuples import TupleProgram

_PATIENCE = 200  # iterations in which the gap must halve
_MANY_ATOMS = 150  # with fewer, pricing finds good tuples sooner than local optima do


class CentralColumns:
    def __init__(self, run: Run, program: TupleProgram) -> None:
        self.run, self.program, self.sets = run, program, program.sets
        self.atoms = len(program.masses)
        self.system = kernels.TupleSystem(self.atoms)
        random = np.random.default_rng(0)
        self.codes = random.integers(2**63, size=self.atoms, dtype=np.uint64)
        tuples, flows = self._first_columns(random)
        keys, first, inverse = np.unique(self._keys(tuples), return_index=True, return_inverse=True)
        self.tuples, self.keys, self.costs = tuples[first], keys, self.sets.costs(tuples[first])
        self.room = self._room(self.tuples)
        self.x = np.bincount(inverse, flows) + 0.1 * self.room * self.atoms / len(keys)
        self.mu = (dot(self.x, self.costs) or 1.0) / len(self.x)
        self.s, self.y = self.costs + self.mu / self.x, np.zeros(self.atoms)
        self.lasting = len(keys)  # these columns stay, so that a feasible plan always exists
        self.shortfall = 0.0  # minus the least reduced cost

    def _first_columns(self, random: np.random.Generator) -> tuple[Tuples, Floats]:
        """The mean of a few plans. Local optima are worth their time if the problem is large."""
        program, large = self.program, self.atoms > size_switch(_MANY_ATOMS)
        directions = random.normal(size=(1 if large else 6, self.sets.points.shape[1]))
        plans = [program.monotone(self.sets.points @ axis, program.masses) for axis in directions]
        basis = plans[0][0]  # has every atom, however light
        plans += [self._local_plan(random) for _ in range(3 * large)]
        plans.append(program.star_plan(self.run.threads))
        for plan in plans:
            program.offer_plan(*plan)
        # A tuple that crosses between far clusters would bring their distance into the duals.
        highest_cost = 1e3 * program.best.value
        plans = [plan for plan in plans if program.plan(*plan).value <= highest_cost]
        tuples, flows = (np.concatenate(part) for part in zip(*plans, strict=True))
        kept = (flows > 0) | (self.sets.costs(tuples) <= highest_cost)
        missing = np.bincount(tuples[kept].ravel(), minlength=self.atoms) == 0
        basis = basis[missing[basis].any(1)]
        if len(self.sets.sizes) > 12:
            swaps = self._swaps(program.best.tuples)
            basis = np.concatenate([basis, swaps[self.sets.costs(swaps) <= highest_cost]])
        return np.concatenate([tuples[kept], basis]), np.append(
            flows[kept] / len(plans), np.zeros(len(basis))
        )

    def _swaps(self, tuples: Tuples) -> Tuples:
        """For each atom, the tuples into which it fits best in place of another.

        With many inputs, whole plans leave most differences between duals open. A swap ties two.
        """
        sets, found = self.sets, []
        means = np.einsum("t,htd->hd", sets.weights, sets.points[tuples])
        count = min(4, len(tuples))
        for t, (start, cloud) in enumerate(zip(sets.starts, sets.split(sets.points), strict=False)):
            distances = SQUARED_EUCLIDEAN.matrix(means, cloud)
            own = np.arange(len(tuples)), tuples[:, t] - start
            distances -= distances[own][:, None]
            distances[own] = np.inf
            swapped = tuples[np.argpartition(distances, count - 1, 0)[:count]]
            swapped[..., t] = start + np.arange(len(cloud))
            found.append(swapped.reshape(-1, len(sets.sizes)))
        return np.concatenate(found)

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
        chosen = tuples[random.choice(len(flows), count, p=flows / flows.sum())]
        places = np.einsum("t,htd->hd", sets.weights, sets.points[chosen])
        even = np.full(count, 1 / count)
        clouds, masses = sets.split(sets.points), sets.split(program.masses)
        for _ in polled(range(6)):
            problems = [
                [even, given, places, cloud] for cloud, given in zip(clouds, masses, strict=True)
            ]
            squared = [SQUARED_EUCLIDEAN.native()] * len(problems)
            answers = kernels.transport_batch(problems, squared, self.run.threads)
            plans = [
                answer[0]
                if answer
                else solved_simplex(SQUARED_EUCLIDEAN.matrix(x, y), a, b, 1).plan()
                for answer, (a, b, x, y) in zip(answers, problems, strict=True)
            ]
            places = np.zeros_like(places)
            for weight, cloud, (rows, columns, amounts, _) in zip(
                sets.weights, clouds, plans, strict=True
            ):
                np.add.at(places, rows, (weight * count * amounts)[:, None] * cloud[columns])
        return program.glued(plans)

    def _keys(self, tuples: Tuples) -> NDArray[np.uint64]:
        return np.asarray(self.codes[tuples].sum(1))

    def _room(self, tuples: Tuples) -> Floats:
        """The most mass that each can carry."""
        return np.asarray(self.program.masses[tuples].min(1))

    def solve(self, report: Report, scale: float) -> str:
        """`scale` is added to the value in the relative gap."""
        program, run = self.program, self.run
        milestone, waited, last_try = math.inf, 0, math.inf
        while True:
            self._price()
            gap = abs(dot(self.x, self.costs) - program.lower) + self.mu * len(self.x)
            milestone, waited = (gap, 0) if gap < milestone / 2 else (milestone, waited + 1)
            near = gap <= max(run.tol, 1e-12) * (
                max(program.lower, 1e-3 * program.best.value) + scale
            )
            if (near and gap < last_try / 3) or waited == _PATIENCE:
                self._offer_vertex(wide=last_try < math.inf or not near)
                last_try = gap
            spent = waited >= _PATIENCE or gap < 1e-5 * run.tol * (program.best.value + scale)
            if status := report() or ("stalled" if spent or not self._step() else None):
                return status

    def likeliest(self) -> Tuples:
        return self.tuples[np.argsort(-self.x / self.room)[: 4 * self.atoms]]

    def _offer_vertex(self, wide: bool) -> None:
        likely = self.x > (1e-5 if wide else 1e-2) * self.s * self.room
        self.program.offer_vertex_near(self.run, self.tuples[likely], self.x[likely])

    def _price(self) -> None:
        """Local search first; then, for the bound and for what it missed, branch and bound."""
        run, priced = self.run, self.sets.priced(-self.y)
        level = self.mu * self.sets.sizes.max()  # below this a tuple would carry real mass
        starts = self.tuples[np.argsort(self.s)[: self.atoms]]
        tuples, costs, _, _ = priced.improve(starts, run.threads)
        least = float(costs.min())
        by_boxes = self.sets.suits_boxes
        self.shortfall = max(-least, 0.0)
        if by_boxes or self.shortfall < self.mu * len(self.x):
            ceiling, breadth = (level, 0.8) if by_boxes else (min(least, level), 0.0)
            more, more_costs, least = self.program.search(run, self.y, ceiling, breadth)
            self.shortfall = max(-least, 0.0)
            tuples, costs = np.concatenate([tuples, more]), np.concatenate([costs, more_costs])
        self._drop_idle()
        self._add(tuples[costs < level], costs[costs < level])

    def _drop_idle(self) -> None:
        excess = len(self.x) - 10 * self.atoms - 200
        if excess > 0:
            shares = self.x / self.room
            kept = shares > min(np.partition(shares, excess)[excess], 0.02)
            kept[: self.lasting] = True
            for name in ("tuples", "keys", "costs", "room", "x", "s"):
                setattr(self, name, getattr(self, name)[kept])

    def _add(self, tuples: Tuples, reduced: Floats) -> None:
        keys, first = np.unique(self._keys(tuples), return_index=True)
        first = first[~np.isin(keys, self.keys, assume_unique=True)]
        chosen = first[np.argsort(reduced[first])[: 2 * self.atoms]]
        tuples, reduced = tuples[chosen], reduced[chosen]
        room = self._room(tuples)
        slack = np.maximum(np.abs(reduced), self.mu / (0.2 * room))
        fresh = {
            "tuples": tuples,
            "keys": self._keys(tuples),
            "costs": self.sets.costs(tuples),
            "room": room,
            "x": self.mu / slack,
            "s": slack,
        }
        for name, values in fresh.items():
            setattr(self, name, np.concatenate([getattr(self, name), values]))

    def _step(self) -> bool:
        """Mehrotra's predictor and corrector, with Gondzio's correctors. Each also refines the
        last."""
        x, s, program = self.x, self.s, self.program
        scaling, by_tuple = x / s, program.incidence(self.tuples)
        by_atom = by_tuple.T
        self.mu = dot(x, s) / len(x)
        self.system.factor(self.tuples, scaling, 1e-13, self.run.threads)

        def projected(dx: Floats, ds: Floats, dy: Floats) -> tuple[Floats, Floats, Floats]:
            change = self.system.solve(program.masses - by_atom @ (x + dx))
            pushed = by_tuple @ change
            return dx + scaling * pushed, ds - pushed, dy + change

        def lengths(dx: Floats, ds: Floats, fraction: float = 1.0) -> tuple[float, float]:
            return step_length(x, dx, fraction), step_length(s, ds, fraction)

        reduced = self.costs - by_tuple @ self.y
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
