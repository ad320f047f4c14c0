import pytest

from lorenz_invariants.verdicts.prose import WITHHELD, fill, paths_in

TEXT = "It wins at [[wins d]] of [[all points d]]. [[if wins = all points]] It is small. [[if error/most < 1e-2]]"
VALUES = {"wins": 16, "all points": 16, "error/most": 0.002}


def test_words_stand_while_their_conditions_hold():
    assert fill(TEXT, VALUES) == "It wins at 16 of 16. It is small."
    assert paths_in(TEXT) == set(VALUES)


@pytest.mark.parametrize("changed", [{"wins": 15}, {"error/most": 0.5}, {"error/most": float("nan")}])
def test_words_are_withheld_when_a_number_no_longer_supports_them(changed):
    text = fill(TEXT, VALUES | changed)
    assert text.startswith(WITHHELD) and next(iter(changed)) in text and "It wins" not in text


@pytest.mark.parametrize(
    ("value", "error", "expected"),
    [
        (0.9056331, 3.8e-6, "0.905633 ± 0.000004"),
        (-2.6802, 0.00145, "−2.6802 ± 0.0014"),
        (14.952, 0.0996, "14.95 ± 0.10"),
        (1234.5, 62.0, "1234 ± 62"),
        (0.5, float("nan"), "0.5 ± –"),
    ],
)
def test_an_error_sets_the_decimals_and_never_rounds_to_zero(value, error, expected):
    text = "[[rate ± rate-error]] of [[runs ,d]]"
    assert fill(text, {"rate": value, "rate-error": error, "runs": 3000}) == f"{expected} of 3,000"
    assert paths_in(text) == {"rate", "rate-error", "runs"}
