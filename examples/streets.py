"""
Fair supply on a street network
===============================

Four districts of a made-up town need deliveries, and one lies across a river with two bridges.
The barycenter places the supply where the streets to all are shortest on average, which leaves the
far district with long ways. The ball center makes the worst district's ways as short as they can
be. The script writes its tables, and this command finds the center too::

    barycentra center demand.csv --group-by district --network streets.csv -o supply.csv --plot supply.png
"""  # noqa: E501

from pathlib import Path

import networkx as nx
import numpy as np
from matplotlib.figure import Figure

import barycentra as bc

random = np.random.default_rng(0)
blocks = nx.grid_2d_graph(36, 24)
blocks.remove_edges_from([((23, y), (24, y)) for y in range(24) if y not in (3, 19)])  # the river
town = nx.convert_node_labels_to_integers(blocks)
places = 100 * (np.array(blocks) + random.normal(0, 0.15, (len(town), 2)))
places[:, 0] += 120 * (np.array(blocks)[:, 0] > 23) + 80 * np.sin(places[:, 1] / 400)
nx.set_edge_attributes(
    town, {(u, v): np.linalg.norm(places[u] - places[v]) for u, v in town.edges}, "length"
)
bc.write("streets.csv", bc.GraphCost(town, points=places))

rows = ["district,node,mass"]
for name, middle in {"north": (7, 19), "west": (4, 10), "south": (9, 4), "bank": (32, 11)}.items():
    homes = np.flatnonzero(np.linalg.norm(places / 100 - middle, axis=1) < 3)
    rows += [f"{name},{node},{random.integers(1, 9)}" for node in homes]
Path("demand.csv").write_text("\n".join(rows), "utf-8")

streets = bc.read("streets.csv", kind="edges")
demand = bc.read("demand.csv", kind="nodes", group_by="district")
results = {
    "barycenter": bc.barycenter(demand.values(), cost=streets),
    "ball center": bc.ball_center(demand.values(), cost=streets),
}
figure = Figure(figsize=(13, 3.2), layout="constrained")
*maps, bars = figure.subplots(1, 3, width_ratios=[3, 3, 2])
for axes, (name, result) in zip(maps, results.items(), strict=True):
    print(f"{name}: the worst district's root mean square way is {result.costs.max() ** 0.5:.0f} m")
    bc.plot.barycenter(demand.values(), result, labels=list(demand), cost=streets, ax=axes)
    axes.set_title(name)
bc.plot.costs(results, labels=list(demand), ax=bars).set(xlabel="", ylabel="mean squared way, m²")
figure.savefig("streets.png", dpi=90)
