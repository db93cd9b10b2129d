"""Writes a sample of pickles, and beside it the same results as saved files.

Run it with the release whose pickles are to be kept.
"""

import pickle
import sys
import tempfile
import zipfile
from pathlib import Path

import numpy as np

import barycentra as bc

cells = [np.zeros((3, 5)), np.zeros((3, 5))]
cells[0][0, 0] = cells[1][2, 4] = 1
grids = [bc.Density(values) for values in cells]
points = [bc.Measure([[0, 0]]), bc.Measure([[2, 4]])]
middle = {"support": [[1, 2], [9, 9]]}
jobs = [
    (bc.Transport(), points, {}),
    (bc.SupervisedTransport(), points, {}),
    (bc.GridTransport(), grids, {}),
    (bc.GridBarycenter(), [grids], {}),
    (bc.FixedSupportBarycenter(), [points], middle),
    (bc.BallCenter(), [points], middle),
    (bc.FreeSupportBarycenter(1), [points], {}),
    (bc.FreeSupportBallCenter(1), [points], {}),
    (bc.SupervisedBarycenter(), [points], middle | {"cost": bc.Cost()}),
    (bc.EntropicBarycenter(0.1), [points], middle),
    (bc.ExactBarycenter(), [points], {}),
    (bc.CheapestHub(), [points], {}),
]
if hasattr(bc, "UnbalancedTransport"):  # the second release
    with tempfile.TemporaryDirectory() as folder:
        bc.write(path := Path(folder, "volume.nii"), bc.Density(np.arange(24).reshape(2, 3, 4)))
        volume = bc.read(path)  # with its file's layout
    globe = [bc.Measure(side) for side in 80 * np.random.default_rng(0).random((2, 30, 2))]
    streamed = [bc.Density(values + 1) for values in cells]
    jobs += [
        (bc.GridBallCenter(), [grids], {}),
        (bc.GridBarycenter(), [[volume, volume]], {}),
        (bc.Transport(), globe, {"cost": bc.Cost("haversine", 1)}),
        (bc.UnbalancedTransport(1, 100), streamed, {}),
        (bc.UnbalancedBarycenter(0.1, 100), [points], middle),
        (bc.FreeSupportBarycenter(4), [globe], {}),
    ]
results = [solver.solve(*data, **keywords) for solver, data, keywords in jobs]
for result in results:  # lazy members are pickled once they have been used
    [getattr(result, name) for name in dir(result) if not name.startswith("_")]
names = {name: getattr(bc, name) for name in bc.__all__ if name != "plot"}
Path(sys.argv[1]).write_bytes(pickle.dumps((jobs, results, names), 4))
with zipfile.ZipFile(Path(sys.argv[1]).with_suffix(".zip"), "w") as archive:
    for number, result in enumerate(results):
        with tempfile.TemporaryDirectory() as folder:
            result.save(path := Path(folder, f"{number}.npz"))
            archive.write(path, path.name, zipfile.ZIP_DEFLATED)
