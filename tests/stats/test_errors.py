import math

import numpy as np
import pytest
from scipy import stats

from lorenz_invariants.stats.errors import chance_of_difference, mean_over_runs


def test_the_error_and_the_chance_are_scipys():
    random = np.random.default_rng(0)
    few, many = random.normal(1, 2, 5), random.normal(0, 1, 200)
    ours = mean_over_runs([*few, np.nan])
    assert ours == pytest.approx((few.mean(), stats.sem(few), 5))
    expected = stats.ttest_ind(few, many, equal_var=False).pvalue
    assert chance_of_difference(ours, mean_over_runs(many)) == pytest.approx(expected)


@pytest.mark.parametrize("runs", [[], [np.nan] * 9, [1, 2, 3], [100] * 9, [0] * 9, [0.3] * 8 + [0.1 + 0.2]])
def test_few_runs_or_runs_that_are_all_alike_give_no_error(runs):
    found = mean_over_runs(runs)
    assert math.isnan(found.error) and math.isnan(chance_of_difference(found, mean_over_runs(np.arange(9))))
