"""Problems whose answer is near the rounding of their data: there an honest result looks faulty."""

import numpy as np

import barycentra as bc
from awkward_cases import Case


def nearly_equal(random, x, a):
    return x, a * (1 + 10 ** random.uniform(-16, -8) * random.normal(size=len(a)))


def single_precision(random, x, a):
    points, masses = (part.astype(np.float32) if random.random() < 0.7 else part for part in (x, a))
    return points, masses


def barely_moved(random, x, a):
    return x + 10 ** random.uniform(-16, -6) * random.normal(size=x.shape), a


def far_trace(random, x, a):
    """Other points, and a few so light that they round away, yet so far that they count."""
    x, a, count = random.normal(size=x.shape), a.copy(), random.integers(1, 4)
    a[:count] = 10 ** random.uniform(-30, -12, count)
    x[:count] *= 10 ** random.uniform(2, 14)
    return x, a / a.sum()


def moved(random, x, a):
    return x + random.normal(size=x.shape), a


def relatives(random, count):
    """Variations of one cloud, now and then far from the origin."""
    x = random.normal(size=(random.integers(5, 30), random.integers(1, 4)))
    a = random.random(len(x)) ** random.choice([0, 1, 8])
    change = random.choice([nearly_equal, single_precision, barely_moved, far_trace, moved])
    offset = 10 ** random.uniform(4, 12) if change is moved else 0.0
    first = (x, a / a.sum())
    clouds = [first, *(change(random, *first) for _ in range(count - 1))]
    if change is far_trace and random.random() < 0.5:
        clouds[0] = far_trace(random, *first)
    if change is nearly_equal:
        clouds = [(x, a / a.sum()) for x, a in clouds]
    return [bc.Measure(clouds[t][0] + offset, clouds[t][1]) for t in random.permutation(count)]


def case(solver, inputs, *, as_pair=False, **keywords):
    extent = np.linalg.norm(np.ptp(np.concatenate([each.points for each in inputs]), axis=0))
    leftovers = 1e-14 * extent ** keywords.get("cost", bc.Cost()).power
    return Case(solver, tuple(inputs) if as_pair else (inputs,), keywords, leftovers=leftovers)


def some_cost(random):
    return bc.Cost(power=random.choice([2, 2, 1]))


def faint_transport(random):
    solver = bc.Transport(**({"max_iter": 10**9} if random.random() < 0.5 else {}))
    return case(solver, relatives(random, 2), as_pair=True, cost=some_cost(random))


def faint_partial(random):
    penalty = ["auto", "auto", 3.0, 1e30, 1e200][random.integers(5)]
    amount = {"mass": 0.5} if penalty == "auto" and random.random() < 0.5 else {}
    solver = bc.SupervisedTransport(0, penalty)
    return case(solver, relatives(random, 2), as_pair=True, cost=some_cost(random), **amount)


def faint_on_support(random):
    inputs = relatives(random, 3)
    solver = random.choice([bc.FixedSupportBarycenter, bc.BallCenter, bc.SupervisedBarycenter])()
    return case(solver, inputs, cost=some_cost(random), support=inputs[0].points)


def faint_exact(random):
    return case(bc.ExactBarycenter(), relatives(random, random.integers(2, 4)))


def faint_free(random):
    solver = random.choice([bc.FreeSupportBarycenter, bc.FreeSupportBallCenter])(tol=1e-3)
    return case(solver, relatives(random, random.integers(2, 4)))


KINDS = [faint_transport, faint_partial, faint_on_support, faint_exact, faint_free]
