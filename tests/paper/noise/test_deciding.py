"""The function that decides the conclusion on robustness, on made-up diffusivities."""

import numpy as np
import xarray as xr
from pytest import approx
from tiny import array, centres

from lorenz_invariants.paper.noise import measures


def test_robustness_is_D5_over_D13_with_noise_at_each_step():
    noisy, quiet = [[60, 7, 20], [50, 7, 10]], [[1, 1, 1], [1, 1, 1]]
    D = array([noisy, quiet], epsilon=[0.1, 0], step=[0.001, 0.01], invariant=["K5", "K11", "K13"])
    resampled = D * array([[1, 1, 1], [2, 1, 1], [1, 1, 4]], resample=None, invariant=None)
    made_up = array([[8000, 4], [9000, 3]], step=[0.001, 0.01], control_invariant=["K5 rippled", "K13"])
    control = {"control_D": made_up, "control_resampled_D": made_up.expand_dims(resample=3)}
    found = measures.orders_of_robustness(xr.Dataset({"D": D, "resampled_D": resampled, **control}))
    assert centres(found.readings) == approx({"step 0.001": 3, "step 0.01": 5})
    # A repeat differs from our estimate √2 times as much as a bootstrap sample does, in the logarithm.
    assert found.value.samples == approx([3, 3 * 2 ** np.sqrt(2), 3 / 4 ** np.sqrt(2)])
    assert centres(found.control.true_case) == approx({"step 0.001": 2000, "step 0.01": 3000})
    assert found.control.broken_case is None
