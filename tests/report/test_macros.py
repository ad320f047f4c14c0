"""The digits of a macro, and its comment."""

import math
import re

import numpy as np
import pytest
import xarray as xr
from judging import INDEX

from lorenz_invariants.report import macros as module
from lorenz_invariants.stats.errors import WithError
from lorenz_invariants.stats.measurement import Measurement
from lorenz_invariants.stats.quantities import Sampled, quantity
from lorenz_invariants.verdicts.judge import judge
from lorenz_invariants.verdicts.ledger import Claim
from lorenz_invariants.verdicts.measuring import Measured

UNIT_SPREAD = np.resize([-1.0, 1.0], 400)


@pytest.fixture
def written(monkeypatch):
    """Each macro's value and comment, by its name."""
    monkeypatch.setattr(module, "shorter_names", lambda claims: [])

    def of(measurements=None, claims=(), **quoted):
        text = module.macros(Measured(measurements or {}, {}, quoted), claims, {"a": "Its\nwords (%)"}, True)
        assert all(line.startswith(("%", r"\newcommand")) for line in text.splitlines() if line)
        return {name: rest for name, *rest in re.findall(r"\\Lorenz(\w+)\}\{\\ensuremath\{(.*?)\}\}% (.*)", text)}

    return of


@pytest.mark.parametrize(
    ("value", "shown"),
    [
        (WithError(9.1213, 0.047, 200), "9.12"),
        (WithError(99.43126, 0.0143, 200), "99.431"),
        (WithError(-1383.4, 27, 200), "-1380"),
        (WithError(529042.9, 21000, 200), r"5.3\times10^{5}"),
        (WithError(3.456e-7, 2e-9, 200), r"3.46\times10^{-7}"),
        (WithError(-0.001, 0.3, 200), "0.0"),
        (WithError(2.8137, math.nan, 3), "2.8"),
        (Sampled(2.8137, np.array([2.8, 2.81, 2.83])), "2.8"),
        (Sampled(2.25, np.full(200, 2.25)), "2.25"),
        (Sampled(3.2e-30, np.logspace(-35, -20, 9)), r"3\times10^{-30}"),
        (1.55865221, "1.559"),
        (99.99996, "100.0"),
        (6.496367e-16, r"6.496\times10^{-16}"),
        (4.86e-82, r"4.86\times10^{-82}"),
        (1200.0, "1200"),
        (0.0, "0"),
        (662010, "662010"),
    ],
)
def test_a_macro_has_the_digits_that_its_error_supports(written, value, shown):
    assert written(a=value)["A"][0] == shown


def test_runs_shrink_the_error_and_bootstrap_samples_do_not(written):
    runs, repeats = (quantity(xr.DataArray(7.123 + UNIT_SPREAD, dims=dim)) for dim in ("realization", "replica"))
    found = written(a=runs, b=repeats)
    assert found["A"] == ["7.12", "Its words (%). Standard error 0.05. [a]"]
    assert found["ALow"] == ["6.1", "Its words (%). Lower end of its 99 % range. [a/low]"]
    assert found["B"][0] == "7.1" and "Standard error 0.7." in found["B"][1]


def test_a_claims_comment_has_its_statement_reading_and_row(written):
    claim = Claim(
        id="k", statement=r"Kurtosis at $\rho = 9$.", place="", kind="about", paper=["1", "2"], rows=["I", "V"]
    )
    measured = Measurement(readings={"short runs": [1.0, 2.0]})
    found = written({"k": measured}, [judge(claim, measured, True, {})])
    comment = "Kurtosis at $\\rho = 9$ (reading: short runs): V. No error is attached to it here. [k/2]"
    assert found["ClaimKTwo"] == ["2", comment]


def test_every_quoted_number_is_described():
    lacking = [f"{name} in {one.file}" for name, one in INDEX.quotes.items() if name not in INDEX.descriptions]
    assert not lacking, "write a docstring below each of these fields"
