"""
Sharp, curved and fair
======================

Three averages that come with a proof, each under the answer that it replaces. Images stay sharp
where the entropic barycenter blurs them. Storms move along the globe, where the plain mean
leaves five faint copies. On a street network, the ball center serves a far district that the
barycenter neglects. The data is made up.
"""

import networkx as nx
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle

import barycentra as bc

random = np.random.default_rng(0)


def proven(name: str, result: bc.Result) -> str:
    return f"{name}: proven gap {result.gap:.0e}".replace("e-0", "e-")


def images(above: Axes, below: Axes) -> None:
    x, y = np.meshgrid(*[np.linspace(-1, 1, 256)] * 2)
    flowers = []
    for a, b, c, d in random.uniform(-0.17, 0.17, (6, 4)):
        z = (x - a) / (0.6 + c) + 1j * (y - b) / (0.6 + d)
        petals = 0.9 + 0.25 * np.cos(6 * np.angle(z))
        flowers.append(bc.Density((abs(abs(z) - petals) < 0.09) | (abs(z) < 0.25)))
    blurred, sharp = bc.barycenter(flowers, reg=60, tol=1e-3), bc.barycenter(flowers)
    for axes, result in ((above, blurred), (below, sharp)):
        axes.imshow(result.barycenter.values[15:-15, 15:-15], cmap="gray_r")
        axes.set_axis_off()
    above.set_title("six images: entropic barycenter")
    below.set_title(proven("unblurred", sharp))


def globe(above: Axes, below: Axes) -> None:
    axes = {"lat": np.arange(-20.0, 90), "lon": np.arange(90.0, 271)}
    cells = np.stack(np.meshgrid(*axes.values(), indexing="ij"), -1)
    cost, eyes = bc.Cost("haversine"), [(22, 150), (50, 155), (12, 183), (58, 200), (28, 212)]
    degrees = np.degrees(np.sqrt(cost.matrix(eyes, cells.reshape(-1, 2))))
    rain = (np.exp(-(((degrees - 7) / 4.5) ** 2)) - 0.1).clip(0).reshape(5, *cells.shape[:2])
    storms = [bc.Density(member, coordinates=axes, per="area") for member in rain]
    result = bc.barycenter(storms, cost=cost, tol=1e-4)
    average = result.barycenter.to_xarray().values * result.totals.mean()
    for shown, field in ((above, rain.mean(0)), (below, average)):
        x, y = seen(*cells.transpose(2, 0, 1))
        shown.contourf(x, y, field, np.linspace(0.02, 0.9, 12), cmap="Blues", extend="max")
        whole, lines = np.linspace(-180, 180, 200)[:, None], np.arange(-180, 180, 30)
        for latitude, longitude in ((whole / 2, lines), (lines / 2, whole)):
            shown.plot(*seen(latitude, longitude, hide=True), color="0.75", linewidth=0.5)
        shown.add_patch(Circle((0, 0), 1, fill=False, color="0.5"))
        shown.set(aspect=1, xlim=(-1.02, 1.02), ylim=(-1.02, 1.02))
        shown.set_axis_off()
    above.set_title("five storms: plain mean")
    below.set_title(proven("exact", result))


def seen(latitude: np.ndarray, longitude: np.ndarray, hide: bool = False) -> list[np.ndarray]:
    """From high above 30 degrees north on the date line."""
    north, east = np.radians(latitude), np.radians(longitude - 180)
    turned = (np.cos(north) * np.cos(east) + 1j * np.sin(north)) * np.exp(-1j * np.pi / 6)
    behind = np.where(hide & (turned.real < 0), np.nan, 0)
    return [np.cos(north) * np.sin(east) + behind, turned.imag]


def streets(above: Axes, below: Axes) -> None:
    blocks = nx.grid_2d_graph(30, 20)
    blocks.remove_edges_from([((19, y), (20, y)) for y in range(20) if y not in (2, 16)])
    places = np.array(blocks) + random.normal(0, 0.12, (len(blocks), 2))
    places[:, 0] += np.array(blocks)[:, 0] > 19  # the river
    cost = bc.GraphCost(nx.convert_node_labels_to_integers(blocks), points=places)
    middles = {"north": (6, 16), "west": (3, 9), "south": (6, 3), "far bank": (27, 9)}
    demand = [np.linalg.norm(places - at, axis=1) < 2.4 for at in middles.values()]
    mean, fair = bc.barycenter(demand, cost=cost), bc.ball_center(demand, cost=cost)
    for axes, result in ((above, mean), (below, fair)):
        bc.plot.barycenter(demand, result, cost=cost, ax=axes).get_legend().remove()
    above.set_title("supply for four districts: barycenter")
    below.set_title(proven("fair center", fair))


figure = Figure(figsize=(10, 4.9), layout="constrained")
columns = figure.subplots(2, 3, width_ratios=[1.2, 1.2, 1.5]).T
for draw, column in zip((images, globe, streets), columns, strict=True):
    draw(*column)
figure.savefig("overview.png", dpi=100)
