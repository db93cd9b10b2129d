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
    10674,
    7156,
    7236,
    10683,
    10834,
    11373,
    16670,
]


@pytest.mark.parametrize(("seed", "kind"), list(differential.problems(SEEDS)))
def test_a_slice_of_the_differential_run(seed, kind):
    assert differential.outcome(seed, kind) != "stalled"
