"""Costs along a graph: their paths, their inputs, and every solver against the matrix."""

import pickle

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

import barycentra as bc
import graphs
import paths
import truth
from barycentra._costs.graph import GraphDistance
from barycentra._runtime.clock import watch
from barycentra._solvers.fixed.hats import Hats

every_path = pytest.mark.parametrize("switches", [0, paths.ALL_SWITCHES], ids=["small", "large"])
ROAD = sparse.diags_array([np.ones(4)] * 2, offsets=[1, -1])


def problem(kind, power, count=2, size=60):
    random = np.random.default_rng(0)
    lengths = graphs.lengths_of(kind, random, size)
    masses = random.dirichlet([2] * size, count) * (random.random((count, size)) < 0.8)
    return graphs.cost_of(lengths, power), graphs.shortest(lengths), masses / masses.sum(1)[:, None]


@given(st.sampled_from(graphs.KINDS), st.integers(0, 999), st.sampled_from([0.5, 1, 2, 3]))
def test_paths_are_those_of_floyd_and_warshall(kind, seed, power):
    random = np.random.default_rng(seed)
    lengths = graphs.lengths_of(kind, random, random.integers(4, 90))
    x, y = (random.integers(len(lengths), size=random.integers(1, 99)) for _ in "xy")
    found = graphs.cost_of(lengths, power).matrix(x, y)
    np.testing.assert_allclose(found, graphs.shortest(lengths)[np.ix_(x, y)] ** power, 1e-13)


@pytest.mark.parametrize("seed", [*range(54), 134, 287, 485, 860])
def test_seeded_problems_against_highs(seed):
    assert set(graphs.check(seed)) <= {"optimal", "infeasible"}


@every_path
@pytest.mark.parametrize("kind", ["mesh", "one-way", "islands"])
@pytest.mark.parametrize("power", [1, 2])
@pytest.mark.parametrize(
    "stated",
    [
        {"mass": 0.4},
        {"penalty": 0.05},
        {"cutoff": 0.2},
        {"reg": 0.02, "penalty": 5},
        {"reg": 0.02, "cutoff": 0.3},
        {"reg": 0.02, "relaxation": 0.5},
    ],
    ids=str,
)
def test_other_transports_agree_with_the_matrix(switches, kind, power, stated):
    cost, distances, (a, b) = problem(kind, power)
    matrix = np.where(distances <= stated.get("cutoff", np.inf), distances**power, np.inf)
    plain = {key: value for key, value in stated.items() if key != "cutoff"}
    sides, word = [bc.Measure(None, own) for own in (a, b)], "auto" if plain else "supervised"
    expected = bc.transport(*sides, cost=matrix, method=word, **plain)
    with paths.taken(switches):
        result = bc.transport(a, b, cost=cost, threads=16, **stated)
    assert result.converged and result.value == pytest.approx(expected.value, rel=1e-6, abs=1e-12)
    assert (report := bc.verify(result, a, b, cost=cost, **stated)), str(report)
    assert not bc.verify(result, a, b, cost=bc.GraphCost(cost, 3), **stated)


@every_path
@pytest.mark.parametrize("kind", ["mesh", "one-way"])
@pytest.mark.parametrize(
    "stated",
    [
        {"reg": 0.02},
        {"cutoff": 0.25},
        {"penalty": 0.02},
        {"reg": 0.02, "cutoff": 0.4},
        {"reg": 0.02, "relaxation": 0.5},
    ],
    ids=str,
)
def test_other_averages_agree_with_the_matrix(switches, kind, stated):
    cost, distances, masses = problem(kind, 2, 3, 40)
    matrix = np.where(distances <= stated.get("cutoff", np.inf), distances**2, np.inf)
    plain = {key: value for key, value in stated.items() if key != "cutoff"}
    word = "supervised" if "cutoff" in stated else "auto"
    expected = bc.barycenter(
        [bc.Measure(None, a) for a in masses], cost=matrix, method=word, **plain
    )
    with paths.taken(switches):
        result = bc.barycenter(masses, cost=cost, threads=16, **stated)
    assert result.converged and result.value == pytest.approx(expected.value, rel=1e-3)
    assert (report := bc.verify(result, masses, cost=cost, **stated)), str(report)


@pytest.mark.parametrize("kind", ["mesh", "one-way"])
@pytest.mark.parametrize("reg", [0.001, 0.05])
def test_a_regularised_average_keeps_its_paths(kind, reg, monkeypatch):
    cost, distances, masses = problem(kind, 2, 6, 50)
    expected = bc.barycenter([bc.Measure(None, a) for a in masses], cost=distances**2, reg=reg)
    for name in ("_MOST_STORED_COSTS", "_MOST_PLAN_ENTRIES"):
        monkeypatch.setattr(f"barycentra._problems.average.{name}", 300)
    with paths.taken(0):
        result = bc.barycenter(masses, cost=cost, reg=reg, threads=16)
    assert result.converged and result.value == pytest.approx(expected.value, rel=1e-6)
    assert bc.verify(result, masses, cost=cost, reg=reg)


@pytest.mark.parametrize("kind", ["mesh", "one-way"])
def test_pairwise_costs(kind):
    cost, distances, masses = problem(kind, 2, 3, 30)
    expected = [[truth.transport_value(distances**2, a, b) for b in masses] for a in masses]
    np.testing.assert_allclose(bc.pairwise_costs(masses, cost=cost), expected, 1e-8, 1e-12)


@pytest.mark.parametrize("threads", paths.THREADS)
@pytest.mark.parametrize("power", [1, 2])
def test_past_the_true_size_switches(power, threads):
    vertices, faces = graphs.mesh(2200)
    cost = bc.GraphCost.from_mesh(vertices, faces, power)
    masses = np.array([np.exp(-30 * np.square(vertices - v).sum(1)) + 0.02 for v in vertices[:3]])
    masses /= masses.sum(1)[:, None]
    matrix = dijkstra(cost.edges.toarray()) ** power
    with paths.taken(0):
        plan = bc.transport(*masses[:2], cost=cost, threads=threads)
        mean = bc.barycenter(masses, cost=cost, threads=threads, algorithm="halpern", tol=1e-3)
    assert plan.value == pytest.approx(
        bc.Transport().solve(*masses[:2], cost=matrix).value, rel=1e-9
    )
    assert plan.status == mean.status == "optimal"
    assert bc.verify(plan, *masses[:2], cost=cost)
    for t, (f, g) in enumerate(mean.potentials):
        assert (f[:, None] + g <= matrix + 1e-12).all()
        truth.check_plan(mean.plans[t], matrix, mean.barycenter.masses, masses[t], mean.costs[t])


@pytest.mark.parametrize("count", [3, 11, 20])
@pytest.mark.parametrize("tol", [1e-4, 1e-7])
def test_flows_in_each_width_and_precision(count, tol):
    cost, distances, masses = problem("streets", 1, count, 25)
    groups = [t % 3 for t in range(count)]
    result = bc.ball_center(masses, cost=cost, groups=groups, algorithm="halpern", tol=tol)
    expected = truth.ball_value([distances] * count, masses, groups)
    assert result.lower_bound - 1e-9 <= expected <= result.value + 1e-9 and result.gap <= tol


def bumps(size, count):
    random, places = np.random.default_rng(0), np.linspace(0, 1, size)
    masses = np.exp(-np.square((places - random.uniform(0.2, 0.8, (count, 1))) / 0.15))
    masses *= random.random(masses.shape)
    return masses / masses.sum(1)[:, None]


@pytest.mark.parametrize(("shape", "threads"), [("road", 1), ("road", 16), ("depot", 2)])
def test_flows_on_a_long_road_and_around_a_depot(shape, threads):
    size, nodes = 8000, np.arange(1, 8000)
    masses, lengths = bumps(size, 5), np.random.default_rng(1).uniform(0.5, 1.5, size - 1)
    arcs = sparse.csr_array((lengths, (nodes, (nodes - 1) * (shape == "road"))), (size, size))
    if shape == "road":  # the median of the cumulative masses
        beyond = masses[:, ::-1].cumsum(1)[:, -2::-1]
    else:  # each leaf takes its median, and the depot the rest
        beyond = masses[:, 1:]
        assert np.median(beyond, 0).sum() < 1
    expected = np.abs(beyond - np.median(beyond, 0)).mean(0) @ lengths
    with paths.taken(0):
        mean = bc.barycenter(masses, cost=bc.GraphCost(arcs + arcs.T, 1), threads=threads)
    assert mean.status == "optimal"
    assert mean.lower_bound * (1 - 1e-9) <= expected <= mean.value * (1 + 1e-9)


@given(st.sampled_from(graphs.KINDS), st.integers(0, 999), st.sampled_from([3, 17, 200]))
def test_hats_keep_the_steps_stable(kind, seed, size):
    """Together, the hats' steps times what pulls at them have no eigenvalue above 1."""
    random = np.random.default_rng(seed)
    network = graphs.cost_of(graphs.lengths_of(kind, random, size), 1)._network
    with paths.taken():
        hats = Hats.on(network)
    count, sizes = len(hats.starts) - 1, random.lognormal(0, 2, size)
    shapes = np.eye(size + count, count, -size)
    for member in reversed(range(size + count)):
        shapes[member] += hats.heights[member] @ shapes[size + hats.parents[member]]
    tails, heads = (network.numbers[ends] for ends in network.edges[:2])
    pulls = sparse.csr_array((hats.ties, hats.tied, hats.starts), (count, size)) @ sizes
    slopes = (shapes[tails] - shapes[heads]) / np.sqrt(pulls.clip(1e-300))
    energy = slopes.T @ ((sizes[tails] + sizes[heads])[:, None] * slopes)
    assert np.linalg.eigvalsh(energy).max() <= 1 + 1e-5
    assert hats.heights[:size].sum(1) == pytest.approx(1)


@pytest.mark.parametrize("shape", [(30, 17), (7, 6, 8)])
def test_cityblock_on_a_grid_is_a_flow(shape):
    random = np.random.default_rng(0)
    axes = [np.cumsum(random.uniform(0.2, 2, n)) for n in shape]
    grids = [
        bc.Density(random.random(shape).round(1) ** 3, coordinates=axes).of_total_one()
        for _ in range(3)
    ]
    cost, measures = bc.Cost("cityblock", 1), [grid.to_measure() for grid in grids]
    matrix = cost.matrix(measures[0].points, measures[0].points)
    result = bc.transport(*grids[:2], cost=cost)
    assert result.value == pytest.approx(bc.transport(*measures[:2], cost=matrix).value, rel=1e-10)
    mean = bc.barycenter(grids, cost=cost, algorithm="halpern", tol=1e-4)
    assert mean.value == pytest.approx(bc.barycenter(measures, cost=matrix).value, rel=1e-4)
    assert bc.verify(result, *grids[:2], cost=cost) and bc.verify(mean, grids, cost=cost)


@pytest.mark.parametrize("power", [1, 2])
@pytest.mark.parametrize("limit", [{"max_iter": 1}, {"time_limit": 0}, {"callback": bool}], ids=str)
def test_a_stopped_run_keeps_its_bounds(power, limit):
    cost, distances, masses = problem("streets", power, 3, 150)
    with paths.taken(), pytest.warns(bc.ConvergenceWarning):
        plan = bc.transport(*masses[:2], cost=cost, **limit)
    with paths.taken(), pytest.warns(bc.ConvergenceWarning):
        mean = bc.barycenter(masses, cost=cost, algorithm="halpern", **limit)
    assert (
        plan.lower_bound
        <= bc.Transport().solve(*masses[:2], cost=distances**power).value
        <= plan.value
        < np.inf
    )
    assert mean.lower_bound <= bc.barycenter(masses, cost=cost).value <= mean.value < np.inf
    assert bc.verify(plan, *masses[:2], cost=cost) and bc.verify(mean, masses, cost=cost)


@pytest.mark.parametrize("average", [bc.barycenter, bc.ball_center])
def test_under_a_time_limit_no_path_is_searched_without_a_deadline(average, monkeypatch):
    (cost, _, masses), deadlines = problem("streets", 2, 3, 150), []
    search = GraphDistance._searched

    def spy(self, x, y):
        deadlines.append(watch.deadline)
        return search(self, x, y)

    monkeypatch.setattr(GraphDistance, "_searched", spy)
    with paths.taken():
        result = average(masses, cost=cost, algorithm="halpern", time_limit=1e6, threads=1)
    assert result.converged and max(deadlines) < np.inf


@pytest.mark.parametrize("power", [1, 2])
def test_components_with_unequal_mass_are_named(power):
    towns = bc.GraphCost(
        nx.Graph([("Oslo", "Bergen"), ("Bergen", "Voss"), ("Cork", "Cobh")]), power
    )
    a, b = {"Oslo": 3, "Cork": 1}, {"Voss": 2, "Cobh": 2}
    named = r"node 'Oslo' \(3 nodes\) holds .*node 'Cork' \(2 nodes\)"
    for solve in (
        lambda: bc.transport(a, b, cost=towns),
        lambda: bc.barycenter([a, b], cost=towns),
        lambda: bc.ball_center([a, b], cost=towns),
        lambda: bc.barycenter([a, b], cost=towns, reg=1),
        lambda: bc.EntropicTransport(1).solve(a, b, cost=towns),
    ):
        with pytest.raises(bc.InfeasibleError, match=named):
            solve()
    assert bc.SupervisedTransport().solve(a, b, cost=towns).transported == pytest.approx(3)
    assert bc.transport(a, {"Voss": 3, "Cobh": 1}, cost=towns).value == 3 * 2**power + 1


@every_path
@pytest.mark.parametrize("power", [1, 2])
def test_arcs_keep_their_direction(switches, power):
    ring = bc.GraphCost(nx.cycle_graph(5, nx.DiGraph), power)
    line = bc.GraphCost(nx.path_graph(5, nx.DiGraph), power)
    with paths.taken(switches):
        assert bc.transport({0: 1}, {1: 1}, cost=ring).value == 1
        assert bc.transport({1: 1}, {0: 1}, cost=ring).value == 4**power
        assert bc.barycenter([{2: 1}, {4: 1}], cost=line).barycenter.masses[2] == pytest.approx(1)
        with pytest.raises(bc.InfeasibleError):
            bc.transport({3: 1}, {1: 1}, cost=line)


def test_each_form_of_input_gives_the_same():
    graph = nx.MultiGraph()
    graph.add_edges_from(
        [("c", "a", {"length": 9}), ("c", "a", {"length": 2}), ("a", "b", {"length": 3})]
    )
    cost = bc.GraphCost(graph, 1)
    assert cost.labels.tolist() == ["c", "a", "b"]
    for source in (
        [1, 0, 0],
        {"c": 1},
        pd.Series({"b": 0, "c": 1}),
        pd.Series([1, 0, 0]),
        bc.Measure([0]),
        bc.Density([1, 0, 0]),
        bc.Measure(np.eye(3), [1, 0, 0]),
    ):
        assert bc.transport(source, [0, 0, 1], cost=cost).value == 5
    table = pd.DataFrame([{"b": 1, "c": 0}, {"b": 0, "c": 1}])
    mean = bc.barycenter(table, cost=bc.GraphCost(cost)).barycenter
    assert dict(zip(mean.labels, mean.masses.round(6), strict=True)) == {"c": 0, "a": 1, "b": 0}
    ends = bc.barycenter(table, [1, 2], cost=cost, support=[2, 0]).barycenter
    assert ends.labels.tolist() == ["b", "c"] and ends.masses.round(6).tolist() == [0, 1]


def test_mass_goes_around_a_wall_and_stays_out_of_it():
    mask = np.ones((5, 5), bool)
    mask[:4, 2] = False
    left, right = np.zeros((2, 5, 5))
    left[0, 1] = right[0, 3] = 1
    cost = bc.GraphCost.from_mask(mask, spacing=2)
    inputs = [np.where(mask, left, np.nan), bc.Density(right, 2)]
    result = bc.barycenter(inputs, cost=cost)
    assert result.barycenter.values[4, 2] == pytest.approx(1)
    assert result.value == pytest.approx((2 * (3 + 2**0.5)) ** 2)
    assert bc.verify(result, inputs, cost=cost)
    with pytest.raises(bc.InputError, match=r"inputs\[1\]\[0, 2\] is 1.0; that cell is outside"):
        bc.barycenter([left, np.ones((5, 5))], cost=cost)
    with pytest.raises(bc.InfeasibleError, match=r"cell \[0, 0\] \(1 node\)"):
        bc.transport([[1, 0], [0, 0]], [[0, 0], [0, 1]], cost=bc.GraphCost.from_mask(np.eye(2)))


@pytest.mark.parametrize(("shape", "excess"), [((60, 60), 1.083), ((20, 20, 20), 1.129)])
def test_paths_in_the_open_exceed_straight_lines_as_stated(shape, excess):
    cost = bc.GraphCost.from_mask(np.ones(shape), power=1)
    ratios = cost.matrix([0], range(1, len(cost.points)))[0] / np.linalg.norm(
        cost.points[1:], axis=1
    )
    assert ratios.min() > 1 - 1e-12 and excess - 0.002 < ratios.max() < excess


def test_interpolation_follows_the_paths():
    cost, distances, (a, b) = problem("ties", 2)
    assert (
        bc.transport([1, 0, 0, 0, 0], [0, 0, 0, 0, 1], cost=bc.GraphCost(ROAD))
        .interpolate(0.7)
        .points
        == 3
    )
    for i, j in np.random.default_rng(0).integers(60, size=(20, 2)):
        [[k]] = (
            bc.transport(bc.Measure([i]), bc.Measure([j]), cost=cost)
            .interpolate(0.4)
            .points.astype(int)
        )
        assert distances[i, k] + distances[k, j] == distances[i, j]
        assert abs(distances[i, k] - 0.4 * distances[i, j]) <= cost.edges.max() / 2
    with pytest.raises(bc.InputError, match="only nodes"):
        bc.transport(a, b, cost=cost).map([0])


@every_path
def test_results_keep_their_graph(switches, tmp_path):
    cost, _, (a, b) = problem("streets", 2)
    with paths.taken(switches):
        result = bc.transport(a, b, cost=cost, reg=0.05)
    result.save(tmp_path / "r.npz")
    for copy in (bc.load(tmp_path / "r.npz"), pickle.loads(pickle.dumps(result))):
        assert copy.cost == cost and np.allclose(copy.plan, result.plan)
        assert bc.verify(copy, a, b, cost=cost)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: bc.GraphCost(-ROAD), r"edges\[0, 1\] is -1.0; a length must not be negative"),
        (lambda: bc.GraphCost(ROAD * np.nan), r"edges\[0, 1\] is nan"),
        (lambda: bc.GraphCost(ROAD.tocsr()[:3]), "square"),
        (lambda: bc.GraphCost(np.eye(2)), "sparse array"),
        (lambda: bc.GraphCost(ROAD * 1e60), "rescale"),
        (lambda: bc.GraphCost(ROAD, 0), "power"),
        (lambda: bc.GraphCost(nx.Graph([(0, 1, {"weight": -2})])), "from 0 to 1 is -2"),
        (lambda: bc.GraphCost(nx.Graph([(0, 1, {"weight": 2}), (1, 2)])), "from 1 to 2 is None"),
        (lambda: bc.GraphCost.from_mesh(np.eye(3), [[0, 1, 3]]), r"faces\[0, 2\] is 3"),
        (lambda: bc.GraphCost.from_mask([0, 0]), "no true cell"),
        (lambda: bc.GraphCost.from_mask([0.5]), "true or false"),
        (
            lambda: bc.transport([1], [1], cost=bc.GraphCost(ROAD)),
            "source has 1 masses, and the graph 5",
        ),
        (
            lambda: bc.transport({7: 1}, {0: 1}, cost=bc.GraphCost(ROAD)),
            "7; the graph has no such node",
        ),
        (
            lambda: bc.transport(bc.Measure([0.5]), {0: 1}, cost=bc.GraphCost(ROAD)),
            "numbered from 0 to 4",
        ),
        (lambda: bc.barycenter(np.eye(5), cost=bc.GraphCost(ROAD), size=2), "cannot move"),
    ],
)
def test_bad_input(make, message):
    with pytest.raises(bc.InputError, match=message):
        make()


@pytest.mark.parametrize("kind", [list, dict.fromkeys, lambda names: pd.Series(1, names)])
def test_a_support_may_name_its_nodes(kind):
    cost = bc.GraphCost(nx.path_graph("abcde"))
    result = bc.barycenter([{"a": 1}, {"e": 1}], cost=cost, support=kind(["c", "d"]))
    assert result.barycenter.labels.tolist() == ["c", "d"] and result.value == pytest.approx(4)


def test_a_result_pickles_after_its_paths_were_followed():
    result = bc.transport({"a": 1}, {"e": 1}, cost=bc.GraphCost(nx.path_graph("abcde")))
    halfway = result.interpolate(0.5).points
    assert pickle.loads(pickle.dumps(result)).interpolate(0.5).points == halfway == 2
