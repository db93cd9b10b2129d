import pytest

import differential


@pytest.mark.parametrize("seed", [*range(200), 565, 4136, 7156, 7236, 10683, 10834, 11373, 16670])
def test_a_slice_of_the_differential_run(seed):
    assert differential.outcome(seed) != "stalled"
