"""Checks results for Gaussians and mixtures, from the trace formula for their costs."""

import itertools

import numpy as np
from scipy import sparse

from .._data.alignment import numbered
from .._data.gaussians import Components, Gaussian, GaussianMixture
from .._math.arrays import Floats
from .._results import GaussianBarycenterResult, GaussianTransportResult, GlobalProof
from .report import EPSILON, Audit
from .stated import Stated

_MOST_TUPLES = 2**26


def _components(audit: Audit, items: dict[str, object]) -> Components:
    """Their roots must be those of their covariances, up to what rounding may have spoilt."""
    parts = Components.of(items)
    for name, item in items.items():
        assert isinstance(item, Gaussian | GaussianMixture)
        single = isinstance(item, Gaussian)
        matrices = vars(item)["covariance" if single else "covariances"]
        roots = vars(item)["_root" if single else "_roots"]
        share = 1e-12 if name == "the barycenter" else 1e-3
        errors = np.abs(roots.swapaxes(-1, -2) @ roots - matrices).max((-1, -2))
        fits = errors <= share * np.abs(matrices).max((-1, -2))
        audit.require(np.all(fits), f"{name} does not have the covariance that was solved for")
    variances = np.square(parts.roots).sum((1, 2))
    audit.noise = (
        64 * (parts.means.shape[1] + 8) * EPSILON * float(variances.max()) + 4 * parts.zero
    )
    return parts


def _costs(parts: Components, s: int, t: int) -> Floats:
    """|m - n|^2 + tr A + tr B - 2 tr (A^1/2 B A^1/2)^1/2  for the components of two inputs."""
    means, roots = parts.means[parts.places(t)], parts.roots[parts.places(t)]
    return np.array(
        [
            np.square(means - parts.means[i]).sum(1)
            + (np.square(parts.roots[i]).sum() + np.square(roots).sum((1, 2)))
            - 2 * np.linalg.svd(roots @ parts.roots[i].T, compute_uv=False).sum(1)
            for i in parts.places(s)
        ]
    )


def _plan_cost(
    audit: Audit,
    name: str,
    plan: sparse.csr_array,
    parts: Components,
    t: int,
    claimed: float,
    costs: Floats,
) -> float:
    """From the first of the parts to part t. Only the time limit excuses a higher claim."""
    flows = plan.toarray()
    audit.require(flows.min() >= 0, f"{name} has a negative entry")
    audit.marginal(f"the rows of {name}", flows.sum(1), parts.masses[parts.places(0)])
    audit.marginal(f"the columns of {name}", flows.sum(0), parts.masses[parts.places(t)])
    cost = float(np.sum(flows * costs))
    if flows.size > 1:  # what rounding leaves of the masses may go anywhere
        audit.noise = max(audit.noise, 32 * EPSILON * float(costs.max()))
    if audit.result.status == "time_limit" and claimed >= cost:
        return claimed
    audit.same(f"the cost of {name}", claimed, cost)
    return cost


def _pair_bound(parts: Components, s: int, t: int, u: Floats, v: Floats, costs: Floats) -> float:
    u = np.minimum(u, (costs - v).min(1))
    return max(float(parts.masses[parts.places(s)] @ u + parts.masses[parts.places(t)] @ v), 0.0)


def gaussian_transport(audit: Audit, result: GaussianTransportResult, stated: Stated) -> None:
    if not stated.admits(audit, "a transport between Gaussians", "normalize"):
        return
    sides = list(numbered(stated.inputs).values())
    if not audit.require(len(sides) == 2, "a transport needs a source and a target"):
        return
    parts = _components(audit, dict(zip(("source", "target"), sides, strict=True)))
    own = _components(audit, {"source": result.source, "target": result.target})
    same = (np.array_equal(vars(own)[k], vars(parts)[k]) for k in ("masses", "means", "roots"))
    audit.require(all(same), "the result is for another source or target")
    costs = _costs(parts, 0, 1)
    cost = _plan_cost(audit, "the plan", result.plan, parts, 1, result.value, costs)
    audit.same("value", result.value, cost)
    u, v = result.potentials
    excess = float((u[:, None] + v - costs).max())
    rounding = audit.noise + 1e-12 * (np.abs(u).max() + np.abs(v).max())
    audit.require(excess <= rounding, f"the potentials exceed a cost by {excess:.3g}")
    audit.found.lower_bound = _pair_bound(parts, 0, 1, u, v, costs)
    audit.found.upper_bound = cost
    audit.require_proof_to_converge()


def check_gaussian_average(
    audit: Audit, result: GaussianBarycenterResult, stated: Stated, shares: Floats
) -> None:
    inputs = numbered(stated.inputs)
    parts = _components(audit, {"the barycenter": result.barycenter, **inputs})
    if not audit.require(
        parts.counts[1:] == list(result._counts), "the result is for other inputs"
    ):
        return
    costs = [
        _plan_cost(
            audit, f"plans[{t}]", plan, parts, t + 1, result.costs[t], _costs(parts, 0, t + 1)
        )
        for t, plan in enumerate(result.plans)
    ]
    audit.found.upper_bound = value = float((shares @ costs).max())
    audit.same("value", result.value, value)
    audit.found.lower_bound = _lower_bound(
        audit, Components.of(inputs), result.weights, result._proof
    )


def _lower_bound(audit: Audit, parts: Components, weights: Floats, proof: GlobalProof) -> float:
    """A tuple has a component of each input with weight. The barycenter's value is at least the sum
    of any potentials, plus the least that a tuple costs beyond its own."""
    if proof.tuples is None or proof.stretches is None:
        pairs = {(min(s, t), max(s, t)): (s, t, u, v) for s, t, u, v in proof.pairs or [] if s != t}
        terms = (
            weights[s] * weights[t] * _pair_bound(parts, *own, _costs(parts, *own[:2]))
            for (s, t), own in pairs.items()
        )
        return float(sum(terms))
    counted = np.flatnonzero(weights)
    means, roots = (own[parts.starts[counted] + proof.tuples] for own in (parts.means, parts.roots))
    listed = _by_stretches(audit, means, roots, weights[counted], proof.stretches)
    if proof.potentials is None:
        audit.require(max(parts.counts) == 1, "the proof has no potentials")
        return float(listed.min())
    axes = [k for k, t in enumerate(counted) if parts.counts[t] > 1]
    shape = [parts.counts[t] for t in counted[axes]]
    if not audit.require(np.prod(shape, dtype=float) <= _MOST_TUPLES, "there are too many tuples"):
        return 0.0
    grid = dict(zip(axes, np.indices(shape, sparse=True), strict=True))
    least, gain = np.zeros(shape), 0.0
    for (j, s), (k, t) in itertools.combinations(enumerate(counted.tolist()), 2):
        least += weights[s] * weights[t] * _costs(parts, s, t)[grid.get(j, 0), grid.get(k, 0)]
    for picks, bound in zip(proof.tuples[:, axes], listed, strict=True):
        least[tuple(picks)] = max(least[tuple(picks)], bound)
    for k, t in enumerate(counted.tolist()):
        g = proof.potentials[t]
        least -= weights[t] * g[grid.get(k, 0)]
        gain += weights[t] * parts.masses[parts.places(t)] @ g
    return max(gain + float(least.min()), 0.0)


def _by_stretches(
    audit: Audit, means: Floats, roots: Floats, weights: Floats, stretches: Floats
) -> Floats:
    """Per tuple. For A > 0, 2 x'z <= x' A^-1 x + z' A z, and if the A average to at most I, the
    weighted sum of |x - z|^2 is at least that of |x|^2 - x' A^-1 x."""
    stretches = (stretches + stretches.swapaxes(2, 3)) / 2
    try:
        factors = np.linalg.cholesky(stretches)
    except np.linalg.LinAlgError:
        audit.require(False, "a matrix of the proof is not positive definite")
        return np.zeros(len(means))
    excess = np.linalg.eigvalsh(np.einsum("t,btij->bij", weights, stretches))[:, -1].clip(1)
    paid = np.square(np.linalg.solve(factors, roots.swapaxes(2, 3))).sum((2, 3)) @ weights
    steps = means - means[:, :1]
    apart = np.square(steps - (weights @ steps)[:, None]).sum(2) @ weights
    return np.asarray(apart + np.square(roots).sum((2, 3)) @ weights - excess * paid)
