import itertools
import pickle
import stat

import nibabel
import numpy as np
import pytest
from scipy.spatial.transform import Rotation

import barycentra as bc

VOLUME = np.random.default_rng(0).random((3, 4, 5))
TILT = Rotation.from_euler("xyz", [12, -7, 20], degrees=True).as_matrix()


def affine_of(matrix, shift=(90, -126, 0)):
    return nibabel.affines.from_matvec(np.asarray(matrix, float), shift)


def saved(path, values, affine, units="mm", codes=(4, 1)):
    image = nibabel.Nifti1Image(values, affine)
    image.set_sform(affine, codes[0])
    image.set_qform(affine + 3 * np.eye(4, k=3) * (codes[0] > 0), codes[1])
    image.header.set_xyzt_units(units, "sec")
    nibabel.save(image, path)
    return path


def assert_alike(written, original):
    new, old = nibabel.load(written), nibabel.load(original)
    assert new.shape == old.shape
    np.testing.assert_allclose(new.affine, old.affine, atol=1e-5)
    np.testing.assert_allclose(new.get_qform(), old.get_qform(), atol=1e-4)
    for key in ("sform_code", "qform_code", "xyzt_units"):
        assert new.header[key] == old.header[key]


@pytest.mark.parametrize("turn", [np.eye(3), TILT])
def test_all_48_orientations_come_back(turn, tmp_path):
    for order, signs in itertools.product(
        itertools.permutations(range(3)), itertools.product((1, -1), repeat=3)
    ):
        affine = affine_of(turn @ (np.eye(3)[:, order] * signs) * (2, 0.5, 3))
        density = bc.read(saved(tmp_path / "a.nii", VOLUME, affine))
        cells = density.to_measure()
        places = nibabel.affines.apply_affine(affine, np.indices(VOLUME.shape).reshape(3, -1).T)
        np.testing.assert_allclose(
            cells.points[cells.masses.argsort()] @ turn.T,
            places[VOLUME.ravel().argsort()],
            atol=1e-4,
        )
        bc.write(tmp_path / "b.nii", density)
        assert_alike(tmp_path / "b.nii", tmp_path / "a.nii")
        np.testing.assert_array_equal(nibabel.load(tmp_path / "b.nii").get_fdata(), VOLUME)


@pytest.mark.parametrize("codes", [(4, 1), (0, 1), (2, 0), (0, 0)])
@pytest.mark.parametrize("shape", [(4, 5), (4, 1, 5), (3, 4, 5, 1)])
def test_codes_and_shapes_come_back(shape, codes, tmp_path):
    values = np.arange(1.0, 1 + np.prod(shape)).reshape(shape)
    bc.write(
        tmp_path / "b.nii",
        bc.read(saved(tmp_path / "a.nii", values, affine_of(np.diag([-2, 2, 2])), "micron", codes)),
    )
    new, old = nibabel.load(tmp_path / "b.nii"), nibabel.load(tmp_path / "a.nii")
    assert (
        (new.get_fdata() == values).all()
        and np.allclose(new.affine, old.affine)
        and new.shape == shape
    )
    assert (new.header["sform_code"], new.header["qform_code"], new.header.get_xyzt_units()[0]) == (
        *codes,
        "micron",
    )


@pytest.mark.parametrize("options", [{}, {"method": "fixed"}, {"reg": 0.2}, {"ball": True}])
@pytest.mark.parametrize("turn", [np.eye(3), TILT])
def test_an_average_lies_as_its_inputs_did(turn, options, tmp_path):
    affine, volumes = affine_of(turn @ np.diag([-2, 2, 2])), np.zeros((2, 7, 4, 5))
    volumes[0, 0, 1, 1], volumes[1, 4, 1, 1] = 10, 30
    inputs = [bc.read(saved(tmp_path / f"{t}.nii.gz", volumes[t], affine)) for t in range(2)]
    result = bc.ball_center(inputs) if "ball" in options else bc.barycenter(inputs, **options)
    result.save(tmp_path / "r.npz")
    for again in (result, bc.load(tmp_path / "r.npz"), pickle.loads(pickle.dumps(result))):
        bc.write(tmp_path / "mean.nii", again, keep_total=True)
        assert_alike(tmp_path / "mean.nii", tmp_path / "0.nii.gz")
        assert nibabel.load(tmp_path / "mean.nii").get_fdata()[2, 1, 1] == pytest.approx(
            20, rel=1e-3
        )


def test_units_rotations_and_shear(tmp_path):
    plain = bc.read(saved(tmp_path / "a.nii", VOLUME, affine_of(np.eye(3), (1, 2, 3))))
    small = bc.read(
        saved(tmp_path / "b.nii", VOLUME, affine_of(1000 * np.eye(3), (1000, 2000, 3000)), "micron")
    )
    assert (small.spacing, small.origin) == (plain.spacing, plain.origin)
    tilted = bc.read(saved(tmp_path / "c.nii", VOLUME, affine_of(TILT)))
    for solve in (
        bc.barycenter,
        bc.GridBarycenter().solve,
        bc.pairwise_costs,
        bc.BallCenter().solve,
    ):
        with pytest.raises(bc.InputError, match="rotated against"):
            solve([plain, tilted])
    with pytest.raises(bc.InputError, match="sheared"):
        bc.read(saved(tmp_path / "d.nii", VOLUME, affine_of(np.eye(3) + 0.2 * np.eye(3, k=1))))


@pytest.mark.parametrize("dtype", ["<u1", ">i2", "<i4", ">f4", "<f8"])
@pytest.mark.parametrize("kind", [nibabel.Nifti1Image, nibabel.Nifti2Image])
def test_types_against_the_raw_bytes(kind, dtype, tmp_path):
    header = kind.header_class(endianness=dtype[0])
    header.set_data_dtype(dtype)
    nibabel.save(kind(VOLUME, np.eye(4), header), tmp_path / "a.nii")
    stored = nibabel.load(tmp_path / "a.nii").dataobj
    raw = np.fromfile(tmp_path / "a.nii", dtype, offset=stored.offset).reshape(
        VOLUME.shape, order="F"
    )
    np.testing.assert_allclose(
        bc.read(tmp_path / "a.nii", negative="clip").values,
        raw * float(stored.slope) + stored.inter,
        atol=1e-6,
    )


@pytest.mark.parametrize("suffix", [".mgh", ".mgz"])
def test_mgh(suffix, tmp_path):
    affine = affine_of([[-1, 0, 0], [0, 0, 2], [0, -3, 0]])
    nibabel.save(nibabel.MGHImage(VOLUME.astype(np.float32), affine), tmp_path / f"a{suffix}")
    density = bc.read(tmp_path / f"a{suffix}")
    assert density.spacing == (1, 2, 3)
    for name in (f"b{suffix}", "b.nii"):
        bc.write(tmp_path / name, density)
        np.testing.assert_allclose(nibabel.load(tmp_path / name).affine, affine, atol=1e-5)
        np.testing.assert_allclose(nibabel.load(tmp_path / name).get_fdata(), VOLUME, rtol=1e-6)


def test_signed_masked_and_timed_scans(tmp_path):
    scans = np.stack([VOLUME, VOLUME], -1)
    scans[0, 1, 2, 1], scans[2, 0, 0, 1] = np.nan, -3
    path = saved(tmp_path / "a.nii", scans, affine_of(np.diag([-1, 1, 1])))
    for options, message in (
        ({}, "2 time points"),
        ({"time": 1}, r"voxel \[0, 1, 2, 1\] is nan.*missing="),
        ({"time": 1, "missing": "zero"}, r"voxel \[2, 0, 0, 1\] is -3.*negative="),
    ):
        with pytest.raises(bc.InputError, match=message):
            bc.read(path, **options)
    first, second = bc.read(path, time="all", missing="zero", negative="absolute")
    assert (first.values == VOLUME[::-1]).all() and (
        second.values[2, 1, 2],
        second.values[0, 0, 0],
    ) == (0, 3)


def test_a_density_cleans_its_values():
    masked = [np.ma.array([5, -1, np.nan, 2], mask=[1, 0, 0, 0])]
    assert bc.Density(masked, negative="clip", missing="zero").values.tolist() == [[0, 0, 0, 2]]
    assert bc.Density([-1, 2], negative="absolute").values.tolist() == [1, 2]
    for values, options, message in (
        ([1, -1], {}, r"values\[1\] is -1.*negative="),
        ([np.inf], {"missing": "zero"}, "finite"),
        ([1], {"negative": "drop"}, "one of"),
    ):
        with pytest.raises(bc.InputError, match=message):
            bc.Density(values, **options)


def test_modes_links_and_capitals(tmp_path):
    density, private = bc.Density(VOLUME), tmp_path / "p.csv"
    private.touch(0o600)
    mode = stat.S_IMODE(private.stat().st_mode)  # Windows has no such mode, and reports 0o666
    bc.write(private, density)
    assert stat.S_IMODE(private.stat().st_mode) == mode
    try:
        (tmp_path / "link.tif").symlink_to(private)
    except OSError:
        pytest.skip("on Windows, links need a privilege")
    for name in ("link.tif", "W.Nii", "W.Nii.Gz"):
        bc.write(tmp_path / name, density)
        np.testing.assert_allclose(bc.read(tmp_path / name).values, VOLUME, rtol=1e-6)
    assert sorted(path.name for path in tmp_path.iterdir()) == [
        "W.Nii",
        "W.Nii.Gz",
        "link.tif",
        "p.csv",
    ]
