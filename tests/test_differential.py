import pytest

import differential


@pytest.mark.parametrize("seed", [*range(200), 565])
def test_a_slice_of_the_differential_run(seed):
    assert differential.outcome(seed) != "stalled"
