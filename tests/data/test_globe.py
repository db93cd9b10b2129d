"""Fields over latitude and longitude."""

import warnings

import numpy as np
import pytest
import xarray as xr
from hypothesis import given
from hypothesis import strategies as st

import barycentra as bc

GLOBE = bc.Cost("haversine")
LATITUDES, LONGITUDES = np.arange(-80, 90, 10), np.arange(0, 360, 10)


def field(east, north=0, longitudes=LONGITUDES, latitudes=LATITUDES):
    values = np.outer(latitudes == north, longitudes % 360 == east % 360) * 1.0
    return xr.DataArray(values, {"latitude": latitudes, "longitude": longitudes}, name="rain")


def peak(result):
    array = result.barycenter.to_xarray()
    place = array.isel(array.argmax(...))
    assert place.item() == pytest.approx(1)
    return place.latitude.item(), place.longitude.item()


def test_storms_either_side_of_longitude_zero():
    inputs = [bc.Density(field(350)), bc.Density(field(10))]
    with pytest.warns(bc.InputWarning, match="10 and 350.*haversine"):
        assert peak(bc.barycenter(inputs)) == (0, 180)
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert peak(bc.barycenter(inputs, cost=GLOBE)) == (0, 0)
        assert peak(bc.barycenter(inputs, cost=bc.Cost())) == (0, 180)
        assert peak(bc.barycenter([bc.Density(field(10)), bc.Density(field(30))])) == (0, 20)


@pytest.mark.parametrize("cost", [None, GLOBE])
@given(st.integers(-36, 0), st.integers(-36, 0), st.integers(0, 35))
def test_longitudes_are_matched_modulo_360(cost, first, second, east):
    fields = [field(10 * east, longitudes=LONGITUDES + 10 * start) for start in (first, second)]
    result = bc.barycenter([bc.Density(fields[0]), bc.Density(fields[1].T)], cost=cost)
    assert result.value == pytest.approx(0, abs=1e-9)
    xr.testing.assert_allclose(result.barycenter.to_xarray(), fields[0], atol=1e-7)


def test_a_grid_of_one_degree_gets_a_field_on_it():
    axes = {"longitudes": np.arange(360), "latitudes": np.arange(90, -91, -1)}
    result = bc.barycenter([bc.Density(field(east, **axes)) for east in (350, 14)], cost=GLOBE)
    assert peak(result) == (0, 2) and result.value == pytest.approx(np.radians(12) ** 2)


def test_gaussian_latitudes_keep_their_places():
    latitudes = np.degrees(np.arcsin(np.polynomial.legendre.leggauss(96)[0]))
    ends = [
        bc.Density(field(0, latitudes[row], np.arange(192) * 1.875, latitudes)) for row in (60, 70)
    ]
    assert bc.transport(*ends, cost=GLOBE).value == pytest.approx(0.10598, abs=1e-5)
    assert bc.transport(*ends).value == pytest.approx((latitudes[70] - latitudes[60]) ** 2)
    with pytest.warns(bc.InputWarning, match="evenly spaced"):
        bc.GridTransport().solve(*ends)


@pytest.mark.parametrize(("west", "east"), [(320, 40), (140, -140)])
def test_a_window_across_the_ends_of_the_longitudes(west, east):
    whole = LONGITUDES - 180 * (east < 0)
    window = whole[(whole >= west) | (whole <= east)]
    fields = [field(place, longitudes=window) for place in (west + 10, east - 10)]
    ends = list(map(bc.Density, fields))
    assert bc.transport(*ends, cost=GLOBE).value == pytest.approx(np.radians(60) ** 2)
    assert bc.transport(*ends).value == pytest.approx(60**2)
    xr.testing.assert_identical(ends[0].to_xarray(), fields[0])


def test_values_per_area():
    even = field(0, latitudes=np.linspace(90, -90, 19)) * 0 + 1
    density = bc.Density(even.assign_attrs(units="mm"), per="area")
    assert density.values.sum() == pytest.approx(4 * np.pi)
    assert density.values[-4:].sum() == pytest.approx(2 * np.pi * (1 - np.sin(np.radians(55))))
    xr.testing.assert_allclose(density.to_xarray(), even)
    assert density.to_xarray().units == "mm" and density.to_xarray("cell").sum() == pytest.approx(
        4 * np.pi
    )
    assert bc.Density([1, 1, 1], coordinates=[0, 1, 4], per="area").values.tolist() == [1, 2, 3]


@pytest.mark.parametrize("options", [{"cost": GLOBE}, {}, {"reg": 5}, {"cutoff": 35}], ids=str)
def test_an_average_never_lies_on_excluded_cells(options, tmp_path):
    fields = [
        field(east).where(lambda f: (f.longitude != 40) | (abs(f.latitude) > 10))
        for east in (20, 60)
    ]
    inputs = [bc.Density(own, missing="exclude") for own in fields]
    result = bc.barycenter(inputs, **options)
    assert bc.verify(result, inputs, **options)
    result.save(tmp_path / "r.npz")
    bc.write(tmp_path / "d.npz", result.barycenter)
    for answer in (
        result.barycenter,
        bc.load(tmp_path / "r.npz").barycenter,
        bc.read(tmp_path / "d.npz"),
    ):
        np.testing.assert_array_equal(answer.to_xarray().isnull(), fields[0].isnull())
        assert answer.values[:, 4].sum() < 0.1 and answer.values.sum() == pytest.approx(1)
    with pytest.raises(bc.InputError, match="excluded cells"):
        bc.GridBarycenter().solve(inputs)


def test_paths_around_land_go_on_around_the_globe():
    sea = field(0).where(lambda f: f.longitude != 20)
    cost = bc.GraphCost.from_mask(bc.Density(sea, missing="exclude"), power=1)
    ends = [bc.Density(field(east, latitudes=LATITUDES)) for east in (350, 10, 30)]
    assert bc.transport(*ends[:2], cost=cost).value == pytest.approx(np.radians(20))
    assert bc.transport(*ends[1:], cost=cost).value > np.radians(160)


def test_coordinates_by_hand():
    density = bc.Density([[1, 2, 3], [4, 5, 6]], coordinates={"depth": [9, 3], "x": [0, 1, 5]})
    assert density.dims == ("depth", "x") and [c.tolist() for c in density.coordinates] == [
        [3, 9],
        [0, 1, 5],
    ]
    assert density.to_measure().points[2].tolist() == [3, 5] and density.to_measure().masses[2] == 6
    assert density.to_xarray().values.tolist() == [[1, 2, 3], [4, 5, 6]]
    for keywords, message in (
        ({"coordinates": [[0, 1]]}, r"coordinates\[0\] has shape \(2,\), and axis 0 has 3"),
        ({"coordinates": [0, 1, np.nan]}, r"coordinates\[0\]\[2\] is nan"),
        ({"coordinates": [0, 1, 2], "spacing": 2}, "must be left out"),
        ({"per": "acre"}, "per"),
    ):
        with pytest.raises(bc.InputError, match=message):
            bc.Density([1, 2, 3], **keywords)
