"""Grid solves on worker processes on loopback, and checkpoints."""

import os
import shutil
import subprocess
import sys
import tracemalloc
from pathlib import Path

import dask
import dask.array
import numpy as np
import pytest

import barycentra as bc
from clusters import connected
from pictures import rings

pytestmark = pytest.mark.processes


@pytest.fixture(scope="module")
def client():
    with connected(2) as own:
        yield own


def test_the_cluster_opens_no_dashboard_port(client):
    assert client.cluster.scheduler.services == {}
    assert list(client.run(lambda dask_worker: list(dask_worker.services)).values()) == [[], []]


def assert_same(remote, local):
    assert remote.iterations == local.iterations
    np.testing.assert_allclose(remote.barycenter.values, local.barycenter.values, atol=1e-10)
    np.testing.assert_allclose(
        [remote.lower_bound, remote.upper_bound, *remote.costs],
        [local.lower_bound, local.upper_bound, *local.costs],
        rtol=1e-9,
    )


def test_arrays_and_loaders_give_the_local_answer(client, tmp_path):
    images, weights = rings(5), [3, 1, 0, 2, 2]
    local = bc.GridBarycenter().solve(images, weights)
    for inputs in (
        dask.array.from_array(images, (2, 40, 64)),
        [dask.delayed(bc.Density)(i) for i in images],
    ):
        remote = bc.GridBarycenter().solve(inputs, weights, client=client)
        assert_same(remote, local)
    np.testing.assert_allclose(remote.maps[3]([[30, 12]]), local.maps[3]([[30, 12]]))
    remote.save(tmp_path / "r")
    np.testing.assert_allclose(bc.load(tmp_path / "r").potentials, local.potentials, atol=1e-7)
    moved = np.diff([record.bytes_moved for record in remote.history])
    assert 0 < moved[-1] < 2 * 2 * images[0].size * 8 + 1000  # a grid each way per worker


def test_a_ball_center_is_the_local_one(client):
    images, groups = rings(7), [0, 1, 2, 3, 4, 1, 0]
    remote = bc.GridBallCenter().solve(dask.array.from_array(images), groups=groups, client=client)
    local = bc.GridBallCenter().solve(images, groups=groups)
    assert remote.value == pytest.approx(local.value, rel=1e-3)
    np.testing.assert_allclose(remote.weights, local.weights, atol=0.01)
    assert np.abs(remote.barycenter.values - local.barycenter.values).sum() < 0.01


def test_the_drivers_memory_does_not_grow_with_the_inputs(client):
    def ring(k):
        x, y = np.meshgrid(*[np.linspace(-1, 1, 200)] * 2)
        return np.hypot(x, y * (1 + k % 3 / 5)) < 0.7

    tracemalloc.start()
    bc.GridBarycenter(tol=0.1).solve([dask.delayed(ring)(k) for k in range(100)], client=client)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 40 * 200**2 * 8  # of the 100 grids that the potentials alone would take


def test_a_bad_input_is_named(client):
    inputs = [dask.delayed(np.ones)((4, 4))] * 2 + [dask.delayed(np.ones)(4)]
    with pytest.raises(bc.InputError, match=r"inputs\[2\]"):
        bc.GridBarycenter().solve(inputs, client=client)


@pytest.mark.parametrize("resample", [False, True])
def test_inputs_on_different_grids_are_placed_as_locally(client, resample):
    images = [
        bc.Density(ring[k:, : 64 - 2 * k], origin=(3 * k, 0)) for k, ring in enumerate(rings(3))
    ]
    remote = bc.GridBarycenter().solve(
        list(map(dask.delayed, images)), resample=resample, client=client
    )
    local = bc.GridBarycenter().solve(images, resample=resample)
    assert_same(remote, local)
    assert remote.placement == local.placement is not None


def test_map_on_the_clusters_executor(client):
    problems = [{"source": bc.Measure([0]), "target": bc.Measure([k])} for k in range(4)]
    assert [r.value for r in bc.Transport().map(problems, client.get_executor())] == [0, 1, 4, 9]


@pytest.mark.parametrize("remote", [False, True])
def test_checkpoint_resumes(remote, client, tmp_path):
    images, where = (
        rings(4),
        {"checkpoint": tmp_path / "state", "client": client if remote else None},
    )
    whole = bc.GridBarycenter().solve(images)

    def crash(record):
        if record.iteration == whole.iterations - 5:
            raise OSError("power cut")

    with pytest.raises(OSError, match="power cut"):
        bc.GridBarycenter(callback=crash).solve(images, checkpoint_interval=0, **where)
    resumed = bc.GridBarycenter().solve(images, **where)
    assert resumed.iterations < whole.iterations / 3
    assert np.abs(resumed.barycenter.values - whole.barycenter.values).sum() < 0.01
    with pytest.raises(bc.InputError, match="other inputs or weights"):
        bc.GridBarycenter().solve(images[::-1], **where)
    assert os.listdir(tmp_path) == ["state"]


def test_a_foreign_file_is_not_overwritten(tmp_path):
    (tmp_path / "notes").write_text("mine")
    with pytest.raises(bc.InputError, match="not a checkpoint"):
        bc.GridBarycenter().solve(rings(2), checkpoint=tmp_path / "notes")
    assert (tmp_path / "notes").read_text() == "mine"


def test_a_killed_worker_costs_only_time(client):
    images, killed = rings(6), []

    def kill(record):
        if record.iteration == 15:
            killed.append(min(client.run(os.getpid).values()))
            os.kill(killed[0], 9)

    remote = bc.GridBarycenter(callback=kill).solve(
        dask.array.from_array(images, (3, -1, -1)), client=client
    )
    assert killed[0] not in client.run(os.getpid).values()
    assert_same(remote, bc.GridBarycenter().solve(images))


def test_optional_libraries_are_not_imported():
    script = (
        "import sys, barycentra; print({'dask', 'matplotlib', 'PIL', 'highspy'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "set()"


def test_a_checkpoint_of_the_first_release_resumes(tmp_path):
    sample = Path(__file__).parents[2] / "results/saved/version1/rings.checkpoint"
    images = rings(2, 16)
    resumed = bc.GridBarycenter().solve(images, checkpoint=shutil.copy(sample, tmp_path))
    whole = bc.GridBarycenter().solve(images)
    assert resumed.iterations < whole.iterations / 3
    assert resumed.value == pytest.approx(whole.value, rel=1e-2)
