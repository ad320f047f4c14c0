"""The repository's own claims, measured and judged on any results."""

from support import ROOT

from lorenz_invariants.paper.results import FILES
from lorenz_invariants.storage.yaml_files import read_yaml
from lorenz_invariants.verdicts.index import read_index
from lorenz_invariants.verdicts.ledger import read_ledger
from lorenz_invariants.verdicts.measuring import Caller, Measured, measure_all
from lorenz_invariants.verdicts.record import beside_record, record_of
from lorenz_invariants.verdicts.study import compare_with_paper

LEDGER, INDEX = read_ledger(ROOT / "config"), read_index(FILES)
FIRST_SCREEN = read_yaml(ROOT / "workflow/report/first_screen.yaml", as_text=True)


def measured_on(results):
    return measure_all(results, LEDGER, INDEX)


def as_if_at_the_papers_settings(measured):
    settings = LEDGER.protocol | {"seed": 1}
    outcome = compare_with_paper(measured, LEDGER, INDEX, settings)
    return beside_record(outcome, record_of(outcome, measured.unjudged(), settings), recorded={})


def measurements_from(**results):
    """Of every claim whose function reads only these results."""
    call, stored = Caller(INDEX, results | {"printed": LEDGER.printed}), {FILES[name] for name in results}
    return {claim: call(function) for claim, function in INDEX.measures.items() if set(INDEX.data(function)) <= stored}


def numbers_from(**results):
    """Every finite number of those claims, and of the quoted numbers that need no other results."""
    call, stored = Caller(INDEX, results), {FILES[name] for name in results}
    quoted = {one.name: call(one) for one in INDEX.quotes.values() if set(INDEX.data(one)) <= stored}
    return Measured(measurements_from(**results), {}, quoted).numbers()
