"""Whether a test of ours can come out the other way: the same test, on a case whose answer is known."""

from collections.abc import Mapping
from typing import Any, TypedDict

from ..stats.measurement import ALONE, Control
from .criteria import MOST
from .ledger import Claim
from .rows import RowsByReading, column, compare_readings, outcome


class JudgedControl(TypedDict):
    description: str
    value: Any  # under its first reading
    as_expected: bool | None  # None if the run gives no verdicts
    should_hold: bool
    readings: RowsByReading


def check_control(
    claim: Claim, measured: Control | None, share: float | None, comparable: bool
) -> JudgedControl | None:
    """`share` is that of the readings under which the claim itself holds."""
    if claim.control is None or measured is None:
        return None
    other_way = share is None or share <= MOST  # what a case must do, to differ from the claim
    described = {True: claim.control.true_case, False: claim.control.broken_case}
    values = {True: measured.true_case, False: measured.broken_case}
    should_hold = other_way if described[other_way] else not other_way

    case = values[should_hold]
    readings = compare_readings(claim, case if isinstance(case, Mapping) else {ALONE: case}, comparable)
    outcomes = {outcome(rows) for rows in readings.values()} - {None}
    # A claim that holds under some readings only has come out both ways itself, so either case will do for it.
    differs_from_claim = should_hold == other_way or (share is not None and 0 < share < 1)
    return JudgedControl(
        description=described[should_hold],
        value=column(claim, [row["measured"] for row in next(iter(readings.values()))]),
        as_expected=(outcomes == {should_hold} and differs_from_claim) if comparable else None,
        should_hold=should_hold,
        readings=readings,
    )
