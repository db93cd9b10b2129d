"""Structured problems for every solver: small ones with a known answer, and middling ones."""

import numpy as np
import ot

import barycentra as bc
import structured
import truth
from awkward_cases import Case


def pair(random, small, least, most, some_cost):
    """Now and then a few points against many."""
    counts = random.integers(*((20, 130) if small else (least, most)), 2)
    if random.random() < 0.15:
        counts = [random.integers(1, 6) if small else random.integers(20, 80), 3 * counts[1]]
    sides = structured.measures(random, random.permutation(counts))
    return sides, some_cost(random, sides)


def typical(cost, sides):
    """The cost of a pair that is neither near nor far."""
    some = np.abs(cost.matrix(*(side.points[:: len(side) // 40 + 1] for side in sides)))
    return np.median(some[some > 0]) if some.any() else 1.0


def distance(cost, usual, sides):
    """Between the points of such a pair. A function's cutoff is Euclidean."""
    if cost.metric == "function":
        return typical(bc.Cost(power=1), sides) * 0.5
    return usual ** (1 / cost.power)


def transport(random, small, some_cost=structured.cost, least=700, most=2500):
    (a, b), cost = pair(random, small, least, most, some_cost)
    case = Case(bc.Transport(), (a, b), {"cost": cost})
    if small:
        matrix = cost.matrix(a.points, b.points)
        case.expected = ot.emd2(a.masses, b.masses, matrix - matrix.min()) + matrix.min()
        case.rounding = 1e-13 * abs(matrix).max()
    return case


def stored_transport(random, small):
    case = transport(random, small, least=350, most=700)
    case.keywords["cost"] = case.keywords["cost"].matrix(*(side.points for side in case.data))
    return case


def partial_transport(random, small, some_cost=structured.cost):
    (a, b), cost = pair(random, small, 700, 1500, some_cost)
    a, usual = bc.Measure(a.points, a.masses * random.choice([1, 0.5, 2])), typical(cost, (a, b))
    kind, solver, keywords = random.integers(4), bc.SupervisedTransport(), {"cost": cost}
    if kind == 0:
        keywords["mass"] = random.uniform(0.05, 0.5)
    if kind == 1:
        solver = bc.SupervisedTransport(penalty=usual * 10 ** random.uniform(-2, 1))
    if kind == 2:
        keywords["cutoff"] = distance(cost, usual, (a, b)) * random.uniform(0.1, 1)
    return Case(solver, (a, b), keywords)


def regularised_transport(random, small, some_cost=structured.cost):
    (a, b), cost = pair(random, small, 1010, 1200, some_cost)
    usual, keywords = typical(cost, (a, b)), {"cost": cost}
    # Potentials of 1e7 times reg have too few digits left to balance the masses.
    highest_cost = abs(cost.matrix(a.points, b.points)).max()
    reg, kind = (
        max(usual * 10 ** random.uniform(-2.5, -0.5), 1e-6 * highest_cost),
        random.integers(5),
    )
    if kind == 0:
        keywords["mass"] = random.uniform(0.05, 0.9)
    if kind == 1:
        keywords["cutoff"] = distance(cost, usual, (a, b)) * random.uniform(0.2, 0.6)
    if kind == 2:
        return Case(bc.UnbalancedTransport(reg, reg * 10 ** random.uniform(1, 3)), (a, b), keywords)
    return Case(
        (bc.SupervisedTransport if kind < 2 else bc.EntropicTransport)(reg), (a, b), keywords
    )


def on_support(random, small, some_cost=structured.cost):
    is_center = random.random() < 0.4
    count = random.integers(2, 5) if not is_center else random.integers(3, 10)
    size = (
        random.integers(8, 22)
        if small
        else random.integers(90, 140)
        if count > 4
        else random.integers(260, 330)
    )
    atoms = random.integers(size // random.choice([1, 4, 8]), size + 1, count).clip(1)
    support, *inputs = structured.measures(random, [size, *atoms])
    cost = some_cost(random, [support, *inputs])
    keywords = {"support": support.points, "cost": cost}
    case = Case((bc.BallCenter if is_center else bc.FixedSupportBarycenter)(), (inputs,), keywords)
    costs = [cost.matrix(support.points, m.points) for m in inputs] if small else []
    if small and (top := max(abs(c).max() for c in costs)) > 0:
        value = truth.ball_value if is_center else truth.barycenter_value
        case.expected = top * value([c / top for c in costs], [m.masses for m in inputs])
        case.rounding = 1e-8 * top
    return case


def regularised_average(random, small, some_cost=structured.cost):
    size = random.integers(8, 40) if small else random.integers(100, 200)
    support, *inputs = structured.measures(random, [size] * random.integers(3, 5))
    cost = some_cost(random, [support, *inputs])
    highest_cost = max(abs(cost.matrix(support.points, m.points)).max() for m in inputs)
    reg = max(
        typical(cost, (support, inputs[0])) * 10 ** random.uniform(-2, -0.5), 1e-5 * highest_cost
    )
    solver = [
        bc.EntropicBarycenter(reg),
        bc.SupervisedBarycenter(reg, penalty=30 * reg),
        bc.UnbalancedBarycenter(reg, 100 * reg),
    ][random.integers(3)]
    return Case(solver, (inputs,), {"support": support.points, "cost": cost})


def on_grid(random, small):
    cells = random.integers(30, 300) if small else random.integers(8200, 12_000)
    shape = structured.lattice(random, cells, random.choice([1, 2, 2, 2, 3]) if small else 2)[0]
    spacing = random.choice([1, 1, 2.5], len(shape))
    images = [bc.Density(structured.image(random, shape), spacing) for _ in range(3)]
    kind, reg = random.integers(6), 0.01 * np.square(spacing * shape).max()
    if kind < 2:
        return Case(bc.GridTransport(), tuple(images[:2]), error=np.inf)
    solver = [
        bc.GridBarycenter(),
        bc.GridBallCenter(),
        bc.EntropicBarycenter(reg),
        bc.UnbalancedBarycenter(reg, 100 * reg),
    ][kind - 2]
    return Case(solver, (images,), error=np.inf if kind < 4 else 0.0)


def on_any_support(random, small):
    kind = random.integers(4)
    if kind == 0:
        inputs = structured.measures(
            random, random.integers(*((3, 9) if small else (50, 65)), 3), 2
        )
        return Case(bc.ExactBarycenter(), (inputs,))
    if kind == 1:
        counts = random.integers(*((5, 60) if small else (17_000, 20_000)), 3)
        solver = random.choice([bc.FreeSupportBarycenter(), bc.FreeSupportBallCenter()])
        return Case(solver, (structured.measures(random, counts, 1),))
    if kind == 2:
        counts = random.integers(*((5, 40) if small else (510, 600)), 3)
        solver = random.choice(
            [bc.FreeSupportBarycenter(tol=1e-2), bc.FreeSupportBallCenter(tol=1e-2)]
        )
        return Case(solver, (structured.measures(random, counts, 2),), error=np.inf)
    counts = random.integers(*((3, 9) if small else (30, 45)), 4)
    return Case(bc.CheapestHub(), (structured.measures(random, counts, random.choice([2, 3, 9])),))


def on_free_points(random, small, some_cost):
    counts = random.integers(*((5, 40) if small else (510, 600)), 3)
    inputs = structured.measures(random, counts)
    solver = random.choice([bc.FreeSupportBarycenter, bc.FreeSupportBallCenter])(tol=1e-2)
    return Case(solver, (inputs,), {"cost": some_cost(random, inputs)}, error=np.inf)


# Those that take any kind of cost.
PRICED_KINDS = [
    transport,
    partial_transport,
    regularised_transport,
    on_support,
    transport,
    partial_transport,
    regularised_average,
    on_free_points,
]
KINDS = [
    transport,
    partial_transport,
    on_support,
    transport,
    regularised_transport,
    on_any_support,
    transport,
    partial_transport,
    on_grid,
    stored_transport,
    transport,
    regularised_average,
]
