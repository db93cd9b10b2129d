import itertools
import os

import numpy as np
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")


def pytest_addoption(parser):
    purpose = "move every random input by a few units in the last place, as this seed says"
    parser.addoption("--nudge", type=int, metavar="SEED", help=purpose)
    purpose = "run only every Nth case of each test, beginning with its first"
    parser.addoption("--slice", type=int, default=1, metavar="N", help=purpose)
    purpose = "replace the docs' pictures by those that the pages and the examples draw"
    parser.addoption("--redraw", action="store_true", help=purpose)


def pytest_collection_modifyitems(config, items):
    cases = itertools.groupby(items, lambda item: item.nodeid.partition("[")[0])
    items[:] = [item for _, own in cases for item in list(own)[:: config.getoption("--slice")]]


def pytest_configure(config):
    if config.getoption("numprocesses", None):  # the workers' idle BLAS threads would spin
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    if (seed := config.getoption("--nudge")) is None:
        return

    def nudging(draw):
        def method(self, *arguments, **keywords):
            values = draw(self, *arguments, **keywords)
            units = np.random.Generator(np.random.PCG64(seed)).integers(-4, 5, np.shape(values))
            return values + units * np.spacing(values)

        return method

    draws = ("random", "normal", "uniform", "dirichlet", "standard_cauchy", "lognormal")
    methods = {name: nudging(getattr(np.random.Generator, name)) for name in draws}
    nudged = type("Nudged", (np.random.Generator,), methods)
    plain = np.random.default_rng
    np.random.default_rng = lambda start=None: nudged(plain(start).bit_generator)
