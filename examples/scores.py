"""
Fair scores
===========

Repairs a model's scores so that every age group has one distribution of them.

The barycenter changes the scores least on average, but the small group of young patients pays for
that. The ball center changes the worst-hit group's scores least. Within a group the order is kept.
The patients are those of scikit-learn's diabetes data (Efron, Hastie, Johnstone and Tibshirani).
"""

import numpy as np
from matplotlib.figure import Figure
from sklearn.datasets import load_diabetes
from sklearn.linear_model import LinearRegression

from barycentra.sklearn import BarycenterRepair

features, outcome = load_diabetes(return_X_y=True, scaled=False)
scores = LinearRegression().fit(features, outcome).predict(features)
names = np.array(["under 30", "30 to 49", "50 and over"])
groups = names[np.digitize(features[:, 0], [30, 50])]

shown = {"as given": scores}
for center in ("barycenter", "ball"):
    shown[f'center="{center}"'] = BarycenterRepair(center).fit_transform(scores, groups=groups)

figure = Figure(figsize=(12, 3.2), layout="constrained")
*panels, bars = figure.subplots(1, 4)
for axes, (title, values) in zip(panels, shown.items(), strict=True):
    for name in names:
        axes.ecdf(values[groups == name], label=f"{name} ({np.sum(groups == name)})")
    axes.set(title=title, xlabel="score", xlim=(30, 300))
panels[0].set_ylabel("share of the group below")
panels[0].legend()
for offset, color, (title, values) in zip(
    (-0.2, 0.2), ("0.7", "0.2"), list(shown.items())[1:], strict=True
):
    changes = [np.sqrt(np.mean((values - scores)[groups == name] ** 2)) for name in names]
    overall = np.sqrt(np.mean((values - scores) ** 2))
    print(f"{title}: changes of {np.round(changes, 1)} by group, and {overall:.1f} in all")
    bars.bar(np.arange(3) + offset, changes, 0.4, color=color, label=title)
bars.set_xticks(range(3), names)
bars.set(title="typical change of a score")
bars.margins(y=0.35)
bars.legend()
figure.savefig("scores.png", dpi=90)
