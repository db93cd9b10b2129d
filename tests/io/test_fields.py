"""netCDF files, among them those that iris-sample-data ships."""

from pathlib import Path

import iris_sample_data
import netCDF4
import numpy as np
import pytest
import xarray as xr

import barycentra as bc
from barycentra._cli import main

SAMPLES = Path(iris_sample_data.path)
GLOBE = bc.Cost("haversine")
RAIN = xr.DataArray(
    np.random.default_rng(0).random((2, 3, 6, 4)),
    {
        "time": np.array(["2020-01", "2020-02"], "M8[ns]"),
        "number": [0, 1, 2],
        "lon": [0.0, 10, 20, 330, 340, 350],
        "lat": [40.0, 30, 25, 0],
    },
    name="rain",
    attrs={"units": "mm", "long_name": "=rain"},
)


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_time_points_and_members_are_inputs():
    RAIN.to_netcdf("r.nc")
    assert len(bc.read("r.nc", time="all", member="all")) == 6
    for k, field in enumerate(bc.read("r.nc", time=1, member="all")):
        xr.testing.assert_identical(field.to_xarray(), RAIN[1, k].reset_coords(drop=True))
    with pytest.raises(bc.InputError, match=r"3 members; choose one from 0 to 2 with member"):
        bc.read("r.nc", time=0)
    RAIN[:1].to_netcdf("ensemble.nc")
    assert len(bc.read("ensemble.nc", time="all")) == 3


def test_an_average_is_written_in_the_inputs_layout():
    RAIN[0, :2].to_netcdf("r.nc")
    command = "barycenter r.nc --member all --metric haversine --per area --weights 1 0 -o"
    assert (
        main([*command.split(), "mm.nc", "--keep-total"]) == main([*command.split(), "one.nc"]) == 0
    )
    written = xr.load_dataarray("mm.nc")
    xr.testing.assert_allclose(written, RAIN[0, 0].reset_coords(drop=True), atol=1e-6)
    assert written.attrs == RAIN.attrs and written.name == "rain"
    assert "units" not in xr.load_dataarray("one.nc").attrs


def test_one_of_several_fields_is_chosen():
    path = SAMPLES / "atlantic_profiles.nc"
    with pytest.raises(bc.InputError, match="'salinity', 'theta'; choose one with variable"):
        bc.read(path)
    with pytest.raises(bc.InputError, match=r'is nan.*missing="zero"'):
        bc.read(path, variable="theta")
    water = bc.read(path, variable="Salinity", missing="exclude")
    assert water.dims == ("depth", "lat", "lon") and not water.mask.all()
    np.testing.assert_array_equal(water.coordinates[0], xr.open_dataset(path).depth)


def test_a_sea_s_average_stays_off_the_land():
    months = bc.read(SAMPLES / "ostia_monthly.nc", time="all", missing="exclude")
    assert len(months) == 54 and months[0].shape == (18, 432)
    warm = [
        bc.Density((month.to_xarray() - 302).clip(0)[::2, ::4], missing="exclude")
        for month in months[:9:4]
    ]
    result = bc.barycenter(warm, cost=GLOBE, tol=1e-3)
    assert result.status == "optimal" and bc.verify(result, warm, cost=GLOBE, tol=1e-3)
    bc.write("warm.nc", result)
    np.testing.assert_array_equal(xr.load_dataarray("warm.nc").isnull(), ~warm[0].mask)


def test_a_curved_grid_is_read_as_points_and_written_back():
    given = xr.load_dataset(path := SAMPLES / "orca2_votemper.nc", decode_times=False).votemper
    sea = bc.read(path, missing="exclude", negative="absolute")
    assert len(sea) == given.count() and np.abs(sea.points[:, 0]).max() <= 90
    bc.write("sea.nc", sea)
    written = xr.load_dataarray("sea.nc")
    np.testing.assert_array_equal(written, abs(given))
    np.testing.assert_array_equal(written.nav_lon, given.nav_lon)


def test_missing_cells_can_be_gone_around(capsys):
    sea = xr.zeros_like(RAIN[:, 0]).sortby("lat").where(lambda f: (f.lon != 0) | (f.lat == 0))
    sea[0, 1, -1] = sea[1, -1, -1] = 1
    sea.to_netcdf("sea.nc")
    command = "transport sea.nc --time all --missing exclude --power 1"
    assert main([*command.split(), "--around-missing", "-o", "long.npz"]) == 0
    assert main([*command.split(), "--metric", "haversine", "-o", "short.npz"]) == 0
    assert bc.load("short.npz").value < np.radians(20) < np.radians(80) < bc.load("long.npz").value


@pytest.mark.parametrize("form", ["NETCDF4", "NETCDF3_CLASSIC", "NETCDF3_64BIT"])
@pytest.mark.parametrize("kept", [0.02, 0.5, 0.98])
def test_a_cut_file_is_refused(form, kept):
    xr.DataArray(np.ones((30, 40)), name="a").to_netcdf("a.nc", format=form, engine="netcdf4")
    assert bc.read("a.nc").values.sum() == 1200
    data = Path("a.nc").read_bytes()
    Path("cut.nc").write_bytes(data[: int(kept * len(data))])
    with pytest.raises(bc.InputError, match=r"cut\.nc"):
        bc.read("cut.nc")


@pytest.mark.parametrize("has_coordinate", [False, True])
def test_a_huge_field_is_refused_by_its_header(has_coordinate):
    with netCDF4.Dataset("huge.nc", "w") as file:
        file.createDimension("x", 2**34)
        for name in ("a", "x")[: 1 + has_coordinate]:
            file.createVariable(name, "f4", ["x"], chunksizes=[1000])
    with pytest.raises(bc.InputError, match="past the limit"):
        bc.read("huge.nc")


def test_lead_times_are_not_an_axis_of_space(tmp_path):
    values = np.random.default_rng(0).random((2, 3, 2, 4, 5))
    field = xr.DataArray(values, dims=("time", "step", "member", "lat", "lon"), name="rain")
    field.isel(member=0).to_netcdf(path := tmp_path / "f.nc")
    assert np.array_equal(bc.read(path, time=1, member=2).values, values[1, 2, 0])
    field.to_netcdf(path)
    with pytest.raises(bc.InputError, match="not axes of space"):
        bc.read(path, time=0, member=0)
