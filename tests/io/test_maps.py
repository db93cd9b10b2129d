"""Pictures on the globe, on surfaces and on networks."""

import io

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from matplotlib.figure import Figure

import barycentra as bc
import graphs

GLOBE = bc.Cost("haversine")


def drawn(draw, *arguments, **keywords):
    axes = draw(*arguments, **keywords, ax=Figure(figsize=(6, 4)).subplots())
    axes.figure.savefig(io.BytesIO())
    return axes


def sides(axes):
    return axes.get_window_extent().size


@pytest.mark.parametrize("is_named", [False, True])
def test_a_plan_across_the_date_line_has_longitude_across(is_named):
    ends = [[[0, 170], [4, 176]], [[1, -172], [5, -178]]]
    clouds = [
        pd.DataFrame(x, columns=["lat", "lon"])[["lon", "lat"]] if is_named else x for x in ends
    ]
    axes = drawn(bc.plot.plan, bc.transport(*map(bc.Measure, clouds), cost=GLOBE))
    assert 165 < axes.get_xlim()[0] < 170 and 188 < axes.get_xlim()[1] < 193
    assert sorted(np.round(axes.collections[-1].get_segments(), 6).tolist()) == [
        [[170, 0], [182, 5]],
        [[176, 4], [188, 1]],
    ]
    assert axes.xaxis.get_major_formatter()(190, 0) == "170°W" and min(sides(axes)) > 100


def test_a_long_thin_plan_is_no_sliver():
    points = np.random.default_rng(0).random((2, 30, 2)) * [4, 1200]
    assert min(sides(drawn(bc.plot.plan, bc.transport(*map(bc.Measure, points))))) > 250


@pytest.mark.parametrize("east", [0, 180])
def test_a_field_has_north_up_and_its_mass_in_one_piece(east):
    axes = {"lon": np.arange(0, 360, 10), "lat": np.arange(80, -90, -10)}
    storm = np.outer(np.cos(np.radians(axes["lon"] - east)) > 0.9, axes["lat"] == 50)
    mesh = drawn(bc.plot.masses, bc.Density(storm, coordinates=axes)).collections[0]
    rows, columns = np.nonzero(mesh.get_array())
    assert mesh.get_array().shape == (17, 36) and set(rows) == {13} and np.ptp(columns) == 4
    assert mesh.get_coordinates()[13, 0, 1] == 45


def test_a_surface_shows_the_side_with_the_mass():
    vertices, faces = graphs.mesh(200)
    cost = bc.GraphCost.from_mesh(vertices, faces)
    maps = [np.exp(-50 * np.square(vertices - vertex).sum(1)) for vertex in vertices[:2]]
    colours = drawn(bc.plot.masses, maps[0], cost=cost).collections[0].get_facecolor()
    assert len(colours) == len(faces) and colours[:, 1].min() < 0.2 and colours[:, 1].max() > 0.9
    axes = drawn(
        bc.plot.barycenter,
        maps,
        bc.barycenter(maps, cost=cost, tol=1e-3),
        cost=cost,
        labels=["$a", "b"],
    )
    assert [panel.get_title() for panel in axes.child_axes] == [r"\$a", "b", "barycenter"]


@pytest.mark.parametrize("has_places", [False, True])
def test_masses_on_a_network(has_places):
    graph = nx.path_graph(5)
    if has_places:
        nx.set_node_attributes(graph, {k: (k, k % 2) for k in graph}, "pos")
    cost, inputs = bc.GraphCost(graph), [{0: 1}, {4: 1}]
    streets, *dots = drawn(
        bc.plot.barycenter, inputs, bc.barycenter(inputs, cost=cost), cost=cost
    ).collections
    first, last, middle = (own.get_offsets()[own.get_sizes().argmax()] for own in dots)
    assert len(streets.get_segments()) == 4
    assert middle[0] == pytest.approx((first[0] + last[0]) / 2, abs=1e-9) and first[0] != last[0]
    ways = drawn(bc.plot.plan, bc.transport(*inputs, cost=cost)).collections[-1].get_segments()
    np.testing.assert_allclose(ways, [[first, last]])
