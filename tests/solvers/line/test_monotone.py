import numpy as np
from hypothesis import given
from hypothesis import strategies as st

import barycentra as bc
import truth


@given(
    st.lists(
        st.lists(st.integers(0, 7), min_size=1, max_size=6).filter(any), min_size=1, max_size=5
    )
)
def test_northwest_corner_is_a_feasible_vertex(counts):
    masses = [truth.unit(part) for part in counts]
    tuples, flows = bc.northwest_corner(masses)
    matrix = truth.tuple_matrix(tuples, [len(part) for part in counts]).toarray()
    np.testing.assert_allclose(matrix @ flows, np.concatenate(masses), atol=1e-14)
    assert np.linalg.matrix_rank(matrix) == len(flows) and flows.min() > 1e-9
