import pytest

import differential

SEEDS = [
    *range(200),
    565,
    994,
    1863,
    2634,
    4136,
    4293,
    *(1536, 1985, 2665, 5042, 5308),
    10674,
    7156,
    7236,
    10683,
    10834,
    2004,  # tied routes on a lattice, whose potentials climb far and come back
    11373,
    *(16670, 20545, 30513, 30715),
    *(40883, 67713, 92593, 143273, 163813, 213773),
]


@pytest.mark.parametrize(("seed", "kind"), list(differential.problems("small", SEEDS)))
def test_a_slice_of_the_small_run(seed, kind):
    assert "stalled" not in differential.outcomes("small", seed, kind)


@pytest.mark.parametrize(
    ("seed", "kind"), list(differential.problems("middling", [*range(12), 197, 796]))
)
def test_a_slice_of_the_middling_run(seed, kind):
    assert "stalled" not in differential.outcomes("middling", seed, kind)


@pytest.mark.parametrize("cost", ["periodic", "function"])
@pytest.mark.parametrize(("size", "seed"), [*(("small", k) for k in range(40)), ("middling", 1)])
def test_a_slice_of_the_runs_with_other_costs(cost, size, seed):
    ((_, kind),) = differential.problems(f"{size}-{cost}", [seed])
    assert "stalled" not in differential.outcomes(f"{size}-{cost}", seed, kind)
