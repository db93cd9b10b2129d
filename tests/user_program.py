"""Checked by mypy, never run. A line that ends in a type: ignore must be an error."""

from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

import barycentra as bc

if TYPE_CHECKING:
    from typing_extensions import assert_type

Floats = NDArray[np.float64]
clouds = [bc.Measure([0]), bc.Measure(np.ones((3, 1)), [1, 2, 3])]
images = [bc.Density(np.eye(3)), bc.Density([[1, 2, 3]] * 3, spacing=1.0)]

fixed = bc.barycenter(clouds, weights=[1, 3], support=[0, 1, 2], tol=1e-9)
assert_type(fixed.barycenter.masses, Floats)
assert_type(fixed.lower_bound, float | None)
assert_type(bc.barycenter(clouds).barycenter, bc.Measure)
assert_type(bc.barycenter(clouds, size=4, cost=bc.Cost(power=1)).costs, Floats)
assert_type(bc.barycenter(clouds, method="exact").indices, NDArray[np.intp])
assert_type(bc.barycenter(clouds, cutoff=0.5).transported, float)
assert_type(bc.barycenter(clouds, reg=0.5).objective, float)
assert_type(bc.barycenter(images).maps[0], bc.GridMap)
assert_type(bc.barycenter(images, reg=0.1, debiased=True).barycenter.values, Floats)
assert_type(bc.ball_center(clouds, groups=["a", "b"]).group_costs["a"], float)
assert_type(bc.transport(clouds[0], clouds[1]), bc.TransportResult)
assert_type(bc.transport(clouds[0], clouds[1], cutoff=2).blocked_source, Floats)
assert_type(bc.transport(images[0], images[1]).interpolate(0.5), bc.Density)
assert_type(bc.transport(images[0], images[1], method="exact").map([[0, 0]]), Floats)
assert_type(bc.Transport().solve([1], [1], cost=sparse.csr_array([[1.0]])).value, float)
assert_type(bc.transport(clouds[0], clouds[1], normalize=True).value, float)
assert_type(bc.transport(clouds[0], clouds[1], reg=1, relaxation=(1, 2)).sent, Floats)
assert_type(bc.transport(images[0], images[1], mass=0.5).blocked_source, Floats)
assert_type(bc.barycenter(images, reg=1, relaxation=9).barycenter.values, Floats)
assert_type(bc.verify(fixed, clouds, [1, 3]).failures, list[str])
assert_type(bc.Transport().map([{"source": clouds[0]}]), list[bc.TransportResult])
assert_type(bc.CheapestHub().solve(np.ones((2, 3, 4))).hub, Floats)
assert_type(bc.transport([1, 0], [0, 1], cost=np.eye(2)), bc.TransportResult)
assert_type(bc.barycenter([[1, 0], [0, 1]], cost=[[0, 1], [1, 0]]).costs, Floats)
assert_type(bc.ball_center([{"mill": 1}], cost=bc.GraphCost(sparse.eye_array(1))).value, float)
normals = [bc.Gaussian(0, 1), bc.Gaussian(4, 9)]
assert_type(bc.barycenter(normals).barycenter.covariance, Floats)
assert_type(bc.ball_center([bc.GaussianMixture([1], [0], [1])]).barycenter.covariances, Floats)
assert_type(bc.transport(normals[0], normals[1]).matrix, Floats)
assert_type(bc.barycentric_weights(normals[0], normals).weights, Floats)
assert_type(bc.read("herds.csv", group_by="group"), dict[str, bc.Measure])
assert_type(bc.read("ring.png"), bc.Measure | bc.Density)

print(fixed.lowerbound)  # type: ignore[attr-defined]
print(bc.barycenter(images).barycenter.masses)  # type: ignore[attr-defined]
bc.barycenter(clouds, tolerance=1)  # type: ignore[call-overload]
bc.barycenter([np.eye(3)])  # type: ignore[list-item]
bc.Transport(max_iter="many")  # type: ignore[arg-type]
bc.BallCenter().solve(clouds, cost=len)  # type: ignore[arg-type]
