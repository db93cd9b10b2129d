import numpy as np
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")


def pytest_addoption(parser):
    purpose = "move every random input by a few units in the last place, as this seed says"
    parser.addoption("--nudge", type=int, metavar="SEED", help=purpose)


def pytest_collection_modifyitems(items):
    """The first test starts the other SIMD levels' suites, and the last waits for them."""
    places = {"test_other_levels_load": -1, "test_other_levels_pass": 1}
    items.sort(key=lambda item: places.get(item.name.partition("[")[0], 0))


def pytest_configure(config):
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
