import dataclasses
import json
import pickle
import shutil
from pathlib import Path

import numpy as np
import pytest
from scipy import sparse

import barycentra as bc
import solver_jobs


def assert_same(loaded, original):
    assert isinstance(loaded, type(original)) or isinstance(original, type(loaded))
    if dataclasses.is_dataclass(original):
        for field in dataclasses.fields(original):
            assert_same(getattr(loaded, field.name), getattr(original, field.name))
    elif isinstance(original, dict):
        assert_same(list(loaded.items()), list(original.items()))
    elif isinstance(original, list | tuple):
        for pair in zip(loaded, original, strict=True):
            assert_same(*pair)
    elif sparse.issparse(original):
        assert_same(loaded.toarray(), original.toarray())
    else:
        np.testing.assert_array_equal(loaded, original, strict=True)


@pytest.mark.parametrize("name", solver_jobs.NAMES)
def test_round_trip(name, tmp_path):
    result = solver_jobs.solve(name)
    result.save(tmp_path / "result")
    assert [path.name for path in tmp_path.iterdir()] == ["result"]
    assert_same(bc.load(tmp_path / "result"), result)


def test_labels_and_grids_survive(tmp_path):
    inputs = [bc.Density(np.eye(3)[k], 0.5, 7) for k in range(3)]
    result = bc.ball_center(inputs, groups=["=é", np.int64(2), ("a", 1.5)])
    result.save(tmp_path / "r.npz")
    assert_same(bc.load(tmp_path / "r.npz"), result)


def test_a_failed_save_keeps_the_old_file(tmp_path, monkeypatch):
    path = tmp_path / "r.npz"
    path.write_bytes(b"old")

    def disk_full(file, **arrays):
        file.write(b"half")
        raise OSError("no space")

    monkeypatch.setattr(np, "savez", disk_full)
    with pytest.raises(OSError, match="no space"):
        solver_jobs.solve("Transport").save(path)
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [b"old"]


def manifest(**document):
    return np.frombuffer(json.dumps(document).encode(), np.uint8)


@pytest.mark.parametrize(
    ("arrays", "message"),
    [
        ({"x": np.ones(3)}, "not a saved"),
        ({"manifest": np.array([print], object)}, "not a saved"),
        ({"manifest": manifest(version=1, result=["Popen", {}])}, "not a saved"),
        ({"manifest": manifest(version=1, result=3)}, "holds no result"),
        ({"manifest": manifest(version=99, result=3)}, "version 99.*upgrade"),
    ],
)
def test_foreign_archives_are_refused(arrays, message, tmp_path):
    np.savez(tmp_path / "r.npz", **arrays)
    with pytest.raises(bc.InputError, match=message):
        bc.load(tmp_path / "r.npz")


def test_damage_is_reported_or_harmless(tmp_path):
    result, path = bc.transport(bc.Measure([0, 1]), bc.Measure([2, 3, 5])), tmp_path / "r.npz"
    result.save(path)
    whole, random, refused = path.read_bytes(), np.random.default_rng(0), 0
    for trial in range(400):
        damaged, place = bytearray(whole), random.integers(len(whole))
        damaged[place] ^= 1 << random.integers(8)
        path.write_bytes(damaged[:place] if trial % 10 == 0 else damaged)
        try:
            assert_same(bc.load(path), result)
        except (bc.InputError, MemoryError):
            refused += 1
    assert refused > 200


SAMPLES = Path(__file__).parent / "saved/version1"


@pytest.mark.parametrize(
    "path",
    sorted(SAMPLES.parent.glob("*/*.npz")),
    ids=lambda path: f"{path.parent.name}-{path.stem}",
)
def test_every_version_opens_whole(path):
    """Each sample averages, or joins, the points (0, 0) and (2, 4)."""
    result = bc.load(path)
    assert type(result).__name__ == path.stem and result.converged
    assert result.value == pytest.approx(20 if "Transport" in path.stem else 5)
    members = [name for name in dir(result) if not name.startswith("_")]
    assert [
        name
        for name in members
        if getattr(result, name) is None
        and "bound" not in name
        and name not in ("placement", "totals", "tol", "reg", "cost")
    ] in (
        [],
        ["gap"],
    )


def test_every_result_type_has_a_sample():
    kinds = {name for name in bc.__all__ if name.endswith("Result")} - {"Result"}
    assert {path.stem for path in SAMPLES.parent.glob("*/*.npz")} == kinds


def released(version):
    return pickle.loads((SAMPLES.parent / f"version{version}/everything.pickle").read_bytes())


@pytest.mark.parametrize("version", [1, 2])
def test_pickles_of_every_release_load(version):
    jobs, results, names = released(version)
    assert all(item is getattr(bc, name) for name, item in names.items()) and len(names) > 40
    for (solver, data, keywords), result in zip(jobs, results, strict=True):
        fresh = solver.solve(*data, **keywords)
        assert type(fresh) is type(result) and fresh.value == pytest.approx(result.value)
        for name in dir(fresh):
            assert name.startswith("_") or hasattr(result, name)
        assert_same(pickle.loads(pickle.dumps(result)), result)


def test_the_second_release_saved_what_it_pickled(tmp_path):
    jobs, results, _ = released(2)
    shutil.unpack_archive(SAMPLES.parent / "version2/everything.zip", tmp_path)
    for number, ((_, data, keywords), result) in enumerate(zip(jobs, results, strict=True)):
        assert_same(loaded := bc.load(tmp_path / f"{number}.npz"), result)
        assert bc.verify(loaded, *data, **keywords)
        if isinstance(result, bc.TransportResult):
            # The pickle kept its plan; one computed here has this processor's exponentials.
            plans = (sparse.csr_array(item.plan).toarray() for item in (loaded, result))
            np.testing.assert_allclose(*plans, rtol=1e-13)
            assert type(loaded.plan) is type(result.plan)


def test_version_4_keeps_a_period_and_no_function():
    around = bc.load(SAMPLES.parent / "version4/TransportResult.npz")
    assert around.cost.period == (12, np.inf) and around.displacements.tolist() == [[2, 4]]
    held = bc.load(SAMPLES.parent / "version4/by_function.zip")
    cost = bc.Cost.from_function(lambda x, y: np.square(x[:, None] - y).sum(-1))
    assert held.cost is None and bc.verify(held, held.source, held.target, cost=cost)


def test_version_5_makes_plans_from_potentials():
    result, points = bc.load(SAMPLES.parent / "version5/implied_plans.zip"), np.arange(15.0)
    assert bc.verify(result, [bc.Measure(points, points**power) for power in (1, 2)], reg=2)
    np.testing.assert_allclose(result.plans[0].sum(0), points / points.sum(), atol=1e-8)


def test_version_6_keeps_a_graph_and_a_field():
    along = bc.load(SAMPLES.parent / "version6/on_a_graph.zip")
    assert along.value == 9 and bc.verify(along, {"a": 1}, {"c": 1}, cost=along.cost)
    assert along.cost.matrix([1], [0, 2]).tolist() == [[np.inf, 4]]
    field = bc.load(SAMPLES.parent / "version6/on_the_globe.zip").barycenter.to_xarray()
    assert field.name == "rain" and field.lon.values.tolist() == [-10, 0, 10, 40]
    area = 2 * np.sin(np.radians(5)) * np.radians(10)
    np.testing.assert_allclose(field * area, [[0, 0, 0, np.nan], [0, 1, 0, 0]], atol=1e-7)


def test_version_7_keeps_gaussians_and_weights():
    inputs = [bc.GaussianMixture([1, 1], [-2, 2], [1, 4]), bc.Gaussian(6, 9)]
    mean = bc.load(SAMPLES.parent / "version7/mixtures.zip")
    assert mean.value == pytest.approx(85 / 8) and bc.verify(mean, inputs)
    assert sorted(mean.barycenter.covariances.ravel()) == pytest.approx([4, 6.25])
    found = bc.load(SAMPLES.parent / "version7/WeightsResult.npz")
    assert found.labels.tolist() == ["a", "b"] and bc.verify(found, [0, 0], [[1, 3], [2, 9]])


def test_version_2_keeps_labels_and_proofs():
    result = bc.load(SAMPLES.parent / "version2/SupervisedTransportResult.npz")
    assert (result.source.columns.tolist(), result.target.labels.tolist()) == (["x", "y"], ["shop"])
    assert result.penalty == 1e30 and bc.verify(result, result.source, result.target)


@pytest.mark.parametrize(
    "options", [{}, {"method": "fixed"}, {"method": "exact"}, {"method": "free"}, {"reg": 0.1}]
)
def test_an_average_keeps_its_inputs_totals(options, tmp_path):
    inputs = [bc.Measure([[0, 0], [1, 0]], [1, 1]), bc.Measure([[0, 2]], [10])]
    bc.barycenter(inputs, [3, 1], **options).save(tmp_path / "r.npz")
    result = bc.load(tmp_path / "r.npz")
    bc.write(tmp_path / "mean.csv", result, keep_total=True)
    assert result.totals.tolist() == [2, 10] and bc.read(
        tmp_path / "mean.csv"
    ).masses.sum() == pytest.approx(4)
