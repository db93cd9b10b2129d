"""Writes the sample of pickles; run it with the release whose pickles are to be kept."""

import pickle
import sys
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
results = [solver.solve(*data, **keywords) for solver, data, keywords in jobs]
for result in results:  # lazy members are pickled once they have been used
    [getattr(result, name) for name in dir(result) if not name.startswith("_")]
names = {name: getattr(bc, name) for name in bc.__all__ if name != "plot"}
Path(sys.argv[1]).write_bytes(pickle.dumps((jobs, results, names), 4))
