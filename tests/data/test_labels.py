"""Labels are matched or refused, never passed over; maps and units have one meaning."""

import pickle

import numpy as np
import pandas as pd
import pytest
import xarray as xr

import barycentra as bc

RANDOM = np.random.default_rng(0)
TABLE = pd.DataFrame(RANDOM.random((7, 2)) * [1, 5], columns=["x", "y"])
SWAPPED = TABLE[["y", "x"]]
FIELD = xr.DataArray(
    RANDOM.random((5, 6)) ** 4, {"lat": np.linspace(60, 50, 5), "lon": 10 + np.arange(6) / 2}
)
KINDS = pd.Series(list("bbbbccaaad")).value_counts()
APART = pd.DataFrame(np.abs(np.subtract.outer(range(4), range(4))), list("abcd"), list("abcd"))


def test_columns_are_matched_by_name():
    pair = [bc.Measure(TABLE), bc.Measure(SWAPPED)]
    results = [
        bc.transport(*pair),
        bc.transport(*pair, cutoff=0.01),
        bc.ball_center(pair),
        bc.barycenter(pair, size=7),
        *bc.Transport().map([{"source": pair[0], "target": pair[1]}]),
    ]
    results += [
        bc.ExactBarycenter().solve([TABLE, SWAPPED]),
        bc.CheapestHub().solve([TABLE, SWAPPED]),
        bc.barycenter(pair[:1], support=SWAPPED),
    ]
    assert [result.value for result in results] == [0] * 8
    assert results[1].transported == pytest.approx(1) and bc.verify(results[0], *pair)
    assert not bc.pairwise_costs([TABLE, SWAPPED]).any()
    assert not bc.Cost().matrix(TABLE, SWAPPED).diagonal().any()
    assert bc.barycenter(pair[::-1]).barycenter.columns.tolist() == ["y", "x"]


def test_columns_that_contradict_are_refused_and_unrelated_ones_go_by_position():
    with pytest.raises(bc.InputError, match=r"target has the labels 'y', 'z'.* 'x', 'y'"):
        bc.transport(bc.Measure(TABLE), bc.Measure(TABLE.set_axis(["y", "z"], axis=1)))
    assert (
        bc.transport(bc.Measure(TABLE), bc.Measure(TABLE.set_axis(["u", "v"], axis=1))).value == 0
    )


def test_a_map_reads_the_columns_of_new_points_also_after_saving(tmp_path):
    bc.transport(bc.Measure(TABLE), bc.Measure(TABLE + np.array([10, 0]))).save(tmp_path / "r")
    result = pickle.loads(pickle.dumps(bc.load(tmp_path / "r")))
    np.testing.assert_allclose(result.map(SWAPPED), SWAPPED + np.array([0, 10]))


def test_masses_weights_groups_and_prices_follow_the_index():
    masses = pd.Series(np.arange(1.0, 8))
    assert bc.Measure(TABLE, masses[::-1]).masses.tolist() == masses.tolist()
    with pytest.raises(bc.InputError, match="masses has the labels"):
        bc.Measure(TABLE.set_axis(range(1, 8)), masses.set_axis(range(2, 9)))
    inputs = pd.Series({"near": bc.Measure([0]), "far": bc.Measure([4])})
    assert bc.barycenter(inputs, pd.Series({"far": 3, "near": 1})).barycenter.points.item() == 3
    rows = pd.DataFrame(np.eye(2), ["near", "far"])
    assert bc.FixedSupportBarycenter().solve(
        rows, pd.Series({"far": 3, "near": 1}), cost=1 - np.eye(2)
    ).weights.tolist() == [0.25, 0.75]
    assert list(
        bc.ball_center(inputs, groups=pd.Series({"far": "F", "near": "N"})).group_costs
    ) == ["N", "F"]
    assert bc.CheapestHub().solve([TABLE], prices=[masses[::-1]]).indices.tolist() == [0]


def test_counts_of_numbers_sit_at_their_values():
    counts = pd.Series([5, 5, 5, 1, 2, 2]).value_counts()
    density = bc.Density(counts)
    assert (density.values.tolist(), density.origin) == ([1, 2, 0, 0, 3], (1,))
    assert bc.transport(density, bc.Density(counts.sort_index())).value == pytest.approx(
        0, abs=1e-12
    )


def test_counts_of_names_need_a_labelled_cost_or_one_order():
    ordered = KINDS.sort_index()
    assert bc.transport(bc.Density(KINDS), bc.Density(ordered), method="exact").value == 0
    assert bc.Transport().solve(KINDS, ordered, cost=APART).value == 0
    assert bc.BallCenter().solve([KINDS, ordered], cost=APART).value == 0
    assert bc.Transport().solve(KINDS, ordered, cost=APART.loc[KINDS.index].to_numpy()).value == 0
    for attempt in (
        lambda cost: bc.Transport().solve(KINDS, ordered, cost=cost),
        lambda cost: bc.BallCenter().solve([KINDS, ordered], cost=cost),
        lambda cost: bc.pairwise_costs([KINDS, ordered], cost=cost),
    ):
        with pytest.raises(bc.InputError, match=r"labels 'a', 'b', 'c', 'd'.* 'b', 'a', 'c', 'd'"):
            attempt(APART.to_numpy())


def test_a_field_takes_its_grid_from_its_coordinates():
    density = bc.Density(FIELD)
    assert (density.spacing, density.origin, density.dims) == ((2.5, 0.5), (50, 10), ("lat", "lon"))
    np.testing.assert_array_equal(density.values, FIELD.values[::-1])
    assert bc.Density(FIELD, spacing=1).spacing == (1, 1)
    for other in (FIELD.sortby("lat"), FIELD.T):
        pair = [density, bc.Density(other)]
        for result in (
            bc.transport(*pair),
            bc.transport(*pair, method="exact"),
            bc.barycenter(pair),
            bc.ball_center(pair),
            bc.GridBarycenter().solve([FIELD, other]),
        ):
            assert result.value == pytest.approx(0, abs=1e-9)
    assert bc.GridBarycenter().solve(xr.concat([FIELD] * 2, "time")).barycenter.origin == (50, 10)
    np.testing.assert_allclose(
        bc.transport(density, density).map.pull(FIELD.T), density.values, atol=1e-6
    )


def test_uneven_coordinates_keep_their_places():
    density = bc.Density(pd.Series([3, 1, 2], [7, 0, 0.1]))
    assert density.values.tolist() == [1, 2, 3] and density.coordinates[0].tolist() == [0, 0.1, 7]


def test_masks_within_lists_are_not_dropped():
    rows = [np.ma.array([1, 2]), np.ma.array([1, 1e20], mask=[0, 1])]
    with pytest.raises(bc.InputError, match=r"values\[1\]\[1\].* masked"):
        bc.Density(rows)


def test_a_column_may_be_called_detach():
    assert bc.Measure(pd.DataFrame({"detach": [1, 2]})).points.tolist() == [[1], [2]]


@pytest.mark.filterwarnings("error")
def test_a_colour_image_is_not_silently_a_volume():
    with pytest.warns(bc.InputWarning, match=r"colour image.*image.mean\(2\)") as caught:
        bc.Density(np.ones((96, 96, 3)))
    assert caught[0].filename == __file__
    bc.Density(np.ones((96, 96, 3)), spacing=1)


@pytest.mark.parametrize("options", [{}, {"reg": 0}, {"reg": 0.1}])
def test_repeated_source_points_share_one_move(options):
    result = bc.transport(bc.Measure([0, 0, 0, 0]), bc.Measure([1, 2, 3, 10]), **options)
    assert result.map([0]) == pytest.approx([4]) and result.displacements == pytest.approx(
        np.full((4, 1), 4)
    )


@pytest.mark.parametrize("origin", [0, 5000, -1e7, 1.7e9])
def test_a_pair_at_the_cutoff_moves_wherever_it_lies(origin):
    source = bc.Measure([origin + 0.2])
    assert bc.transport(source, bc.Measure([origin + 0.3]), cutoff=0.1).transported == 1
    assert bc.transport(source, bc.Measure([origin + 0.3001]), cutoff=0.1).transported == 0


def test_normalize_gives_one_meaning():
    pair = bc.Density([5, 0, 0]), bc.Density([0, 0, 5])
    assert (bc.transport(*pair).value, bc.Transport().solve(*pair).value) == pytest.approx((4, 20))
    for method in ("grid", "exact", "supervised"):
        result = bc.transport(pair[0], bc.Density([0, 0, 9]), method=method, normalize=True)
        assert result.value == pytest.approx(4) and bc.verify(result, *pair, normalize=True)


def globe_field(seed):
    coordinates = {"lat": 50 + 5.0 * np.arange(4), "lon": 100 + 2.0 * np.arange(5)}
    return xr.DataArray(np.random.default_rng(seed).random((4, 5)), coordinates)


def test_haversine_reads_the_names_of_fields_and_of_a_matrix_s_points():
    cost, fields = bc.Cost("haversine"), [globe_field(seed) for seed in range(2)]
    plain, turned = ([bc.Density(f.T if turn else f) for f in fields] for turn in (0, 1))
    for solve in (
        lambda pair: bc.transport(*pair, cost=cost, normalize=True).value,
        lambda pair: bc.barycenter(pair, cost=cost).value,
        lambda pair: bc.pairwise_costs(pair, cost=cost)[0, 1],
    ):
        assert solve(turned) == pytest.approx(solve(plain))
    here, there = (pd.DataFrame({"lon": [lon], "lat": [60.0]}) for lon in (10.0, 20.0))
    for x, y in ((here, there), ([[60, 10]], there), (here, [[60, 20]])):
        assert cost.matrix(x, y) == pytest.approx(cost.matrix([[60, 10]], [[60, 20]]))


def test_dimensions_match_in_any_spelling():
    field = globe_field(0)
    other = field.rename(lat="Latitude", lon="LON").T
    result = bc.transport(bc.Density(field), bc.Density(other))
    assert result.value == pytest.approx(0, abs=1e-9)
    moved = result.map(pd.DataFrame({"Longitude": [104.0], "Latitude": [55.0]}))
    np.testing.assert_allclose(moved, [[104, 55]], atol=1e-6)
    np.testing.assert_allclose(result.map.pull(other), field, atol=1e-6)


def test_npz_keeps_names_and_units(tmp_path):
    path, table = tmp_path / "a.npz", pd.DataFrame({"lon": [10.0], "lat": [60.0]}, ["depot"])
    bc.write(path, bc.Measure(table))
    back = bc.read(path)
    assert (back.columns.tolist(), back.labels.tolist()) == (["lon", "lat"], ["depot"])
    bc.write(path, bc.Density(globe_field(0)))
    assert bc.read(path).dims == ("lat", "lon")
    grids = []
    for spacing, unit in ((1000, 1e-6), (1, 1e-3)):
        np.savez(path, values=np.eye(3), spacing=spacing, unit=unit)
        bc.write(path, bc.read(path))
        grids.append(bc.read(path))
    assert bc.transport(*grids).value == pytest.approx(0, abs=1e-6)
    np.savez(path, points=np.eye(2), columns=["x"])
    with pytest.raises(bc.InputError, match="columns has shape"):
        bc.read(path)


PLACES = np.array([0, 1, 5.0])
SQUARES = pd.DataFrame(np.subtract.outer(PLACES, PLACES) ** 2, list("abc"), list("abc"))
SHARES = [pd.Series(own, list("abc")) for own in ([1, 0.2, 0.1], [0.1, 1, 0.2], [0.1, 0.3, 2])]


@pytest.mark.parametrize("support", [None, PLACES])
@pytest.mark.parametrize("last", [SQUARES[list("cab")], SQUARES.loc[list("cab")]])
def test_each_inputs_table_of_costs_is_read_by_its_labels(last, support):
    plain = np.array(SQUARES.to_numpy(), order="C")
    expected = bc.barycenter([own.to_numpy() for own in SHARES], cost=plain).value
    for first in (SQUARES, plain) if last.index.equals(SQUARES.index) else (SQUARES,):
        found = bc.barycenter(SHARES, cost=[first, first, last], support=support)
        assert found.value == pytest.approx(expected)


@pytest.mark.parametrize(("rows", "columns"), [("cab", "abc"), ("cab", "cab"), ("abc", "bca")])
@pytest.mark.parametrize("is_labelled", [False, True])
def test_debiasing_pairs_a_tables_rows_with_its_columns(rows, columns, is_labelled):
    options = {"reg": 1, "debiased": True}
    expected = bc.barycenter([bc.Measure(PLACES, own) for own in SHARES], **options).barycenter
    inputs = [own if is_labelled else own[list(columns)].to_numpy() for own in SHARES]
    result = bc.barycenter(inputs, cost=(cost := SQUARES.loc[list(rows), list(columns)]), **options)
    found = pd.Series(result.barycenter.masses, result.barycenter.labels)
    assert np.allclose(found[list("abc")], expected.masses, atol=1e-5)
    assert bc.verify(result, inputs, cost=cost)


@pytest.mark.parametrize(
    "solve", [lambda pair: bc.transport(*pair), bc.pairwise_costs, bc.ball_center]
)
def test_a_missing_category_does_not_shift_the_others(solve):
    counts = pd.Series([0, 1, 0], ["low", "mid", "high"])
    with pytest.raises(bc.InputError, match="has the labels"):
        solve([bc.Density(counts), bc.Density(counts[1:])])


def test_coordinates_by_name_follow_the_fields_axes():
    field = xr.DataArray([[0, 1], [0, 0]], dims=("lat", "lon"))
    density = bc.Density(field, coordinates={"lon": [100, 110], "lat": [0, 5]})
    assert density.to_xarray().sel(lat=0, lon=110) == 1


def test_the_globe_reads_one_sides_names():
    named = pd.DataFrame({"lon": [50], "lat": [10]})
    assert bc.Cost("haversine").matrix(pd.DataFrame([[10, 50]]), named) == 0


def test_nullable_tables_have_missing_cells():
    table = pd.DataFrame({"a": [1, None], "b": [1, 2]}, dtype="Int64")
    assert bc.Density(table, missing="zero").values.tolist() == [[1, 1], [0, 2]]
