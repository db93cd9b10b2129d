"""
A group's activity on the cortex
================================

Eight made-up subjects each have two foci, a little apart from everyone else's, on the fsaverage
surface that nilearn ships. The plain mean smears the foci. The barycenter moves them along the
folded surface, and keeps them about as small as a subject's. The script writes its files, and this
command averages them too::

    barycentra barycenter subjects --surface white.gii -o group.gii --plot group.png
"""

from pathlib import Path

import nilearn.datasets
import numpy as np
from matplotlib.figure import Figure

import barycentra as bc

shipped = Path(nilearn.datasets.__file__).parent / "data" / "fsaverage5"
white, inflated = (bc.read(shipped / f"{name}_left.gii.gz") for name in ("white", "infl"))
cortex = bc.GraphCost.from_mesh(white.points, white.faces)

random = np.random.default_rng(0)
usual = [
    np.linalg.norm(inflated.points - at, axis=1).argmin() for at in ((-40, 30, 10), (-40, -45, 5))
]
Path("subjects").mkdir(exist_ok=True)
bc.write("white.gii", white)
for k in range(8):
    near = cortex.matrix(usual, range(len(white))) < 20**2
    foci = [random.choice(np.flatnonzero(vertices)) for vertices in near]
    activity = np.exp(-cortex.matrix(foci, range(len(white))) / (2 * 6**2))
    activity *= activity > 0.1
    bc.write(f"subjects/{k}.gii", bc.Measure(None, 1 / activity.sum(1) @ activity))

subjects = [bc.read(path) for path in sorted(Path("subjects").iterdir())]
result = bc.barycenter(subjects, cost=cortex, tol=1e-3)
print(result)

maps = {f"subject {k}": subjects[k] for k in range(2)}
maps["plain mean"] = np.mean([subject.of_total_one().masses for subject in subjects], 0)
maps["barycenter"] = result.barycenter
shown = bc.GraphCost(cortex, points=inflated.points)
figure = Figure(figsize=(12, 2.6), layout="constrained")
for axes, (title, masses) in zip(figure.subplots(1, 4), maps.items(), strict=True):
    bc.plot.masses(masses, cost=shown, ax=axes).set_title(title)
figure.savefig("brain.png", dpi=90)
