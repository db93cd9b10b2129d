"""Clusters on loopback that misbehave: nothing hangs, and each error names its cause."""

import functools
import os
import pickle
import time

import dask
import numpy as np
import pytest
import xarray as xr

import barycentra as bc
import clusters
from pictures import rings

pytestmark = pytest.mark.processes
IMAGES = rings(4, 32)
LOADERS = [dask.delayed(np.asarray)(image) for image in IMAGES]


connected = functools.partial(clusters.connected, set_as_default=False)


@pytest.fixture(scope="module")
def client():
    with connected(2) as shared:
        yield shared


@pytest.fixture(scope="module")
def local():
    return bc.GridBarycenter().solve(IMAGES)


def kill_a_worker(client):
    client.wait_for_workers(2)
    os.kill(min(client.run(os.getpid).values()), 9)


def test_a_client_that_is_not_the_default(client, local):
    result = bc.GridBarycenter().solve(LOADERS, client=client)
    np.testing.assert_allclose(result.maps[2].points, local.maps[2].points, atol=1e-6)
    np.testing.assert_allclose(
        pickle.loads(pickle.dumps(result)).potentials, local.potentials, atol=1e-7
    )


def test_a_chunked_xarray_keeps_its_coordinates(client, local):
    stack = xr.DataArray(
        IMAGES, {"y": -2.0 * np.arange(32), "x": 2.0 * np.arange(32)}, ("t", "y", "x")
    )
    result = bc.GridBarycenter().solve(stack.chunk({"t": 2, "y": 16}), client=client)
    assert result.barycenter.origin == (-62, 0) and result.value == pytest.approx(
        4 * local.value, rel=1e-3
    )


@pytest.mark.parametrize("place", [0, 3])
def test_a_loaders_timeout_is_its_own(place, client):
    def late():
        raise TimeoutError("the archive did not answer")

    inputs = [*LOADERS[:place], dask.delayed(late)(), *LOADERS[place + 1 :]]
    with pytest.raises(TimeoutError, match="the archive did not answer"):
        bc.GridBarycenter().solve(inputs, client=client)


def test_a_worker_that_dies_after_the_solve(client, tmp_path):
    result = bc.GridBarycenter().solve(LOADERS, client=client)
    kill_a_worker(client)
    with pytest.raises(RuntimeError, match="the worker that held them is gone"):
        result.save(tmp_path / "r")
    assert not list(tmp_path.iterdir())


def test_lost_scattered_inputs_are_named(client):
    client.wait_for_workers(2)
    inputs = client.scatter(list(IMAGES))
    solver = bc.GridBarycenter(
        callback=lambda record: record.iteration == 3 and kill_a_worker(client)
    )
    with pytest.raises(RuntimeError, match=r"scattered data of inputs\[\d\].* lost"):
        solver.solve(inputs, client=client)


def test_an_adaptive_cluster_and_then_a_closed_client(local, tmp_path):
    with connected(0) as adaptive:
        adaptive.cluster.adapt(minimum=0, maximum=1, interval="100ms", wait_count=1)
        solver = bc.GridBarycenter(callback=lambda record: record.iteration < 4 and time.sleep(1))
        result = solver.solve(LOADERS, client=adaptive)
    assert result.value == pytest.approx(local.value, rel=1e-9)
    with pytest.raises(RuntimeError, match="the client is closed"):
        result.save(tmp_path / "r")
