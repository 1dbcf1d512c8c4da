import numpy as np
import pytest
from support import DIKE, dike

import codecheck


def test_a_batch_can_be_pinned_on_an_input_that_the_design_gives():
    batch = codecheck.check(DIKE).evaluation.variant(pinned={"L": np.array([20.0, 25.0])})
    single = [codecheck.check(dike(L=length)).values["delta_F"] * 1000 for length in ("20 m", "25 m")]
    assert batch.size == 2
    assert batch.value("delta_F").data == pytest.approx(single)
