"""Whether the names in config/ and the marked functions agree. This runs before any job, so it imports little."""

from collections.abc import Iterator

from .index import Index
from .ledger import Ledger
from .names import nearest
from .prose import control_name, guess_name, paths_in


def _texts(ledger: Ledger) -> Iterator[tuple[str, str]]:
    """Where each of our texts stands, and the text."""
    for claim in ledger.claims:
        yield claim.where, f"{claim.evidence} {claim.note}"
    for conclusion in ledger.conclusions:
        yield f"config/conclusions.yaml, conclusion `{conclusion.id}`", conclusion.explanation
    for guess in ledger.reconstructions:
        yield f"config/reconstructions.yaml, guess `{guess.id}`", guess.implies


def _check_claims(ledger: Ledger, index: Index) -> None:
    for claim in ledger.claims:
        if claim.measured_by not in index.measures:
            raise ValueError(
                f'{claim.where}: no function in paper/ is marked @measures("{claim.measured_by}").'
                f"{nearest(claim.measured_by, index.measures)} See docs/how-to/add-a-claim.md."
            )
        if claim.measure in index.measures.keys() - {claim.id} and claim.id in index.measures:
            raise ValueError(f"{claim.where}: it has both a `measure` and its own {index.measures[claim.id].code}")
        if claim.id in index.quotes:
            raise ValueError(f"{claim.where}: that name is already a number of {index.quotes[claim.id].code}")
    listed = {name for claim in ledger.claims for name in (claim.id, claim.measured_by)}
    for name, function in index.measures.items():
        if name not in listed:
            raise ValueError(f"{function.code} measures `{name}`, which config/claims/ lacks.{nearest(name, listed)}")


def _check_guesses(ledger: Ledger, index: Index) -> None:
    if unmatched := {guess.id for guess in ledger.reconstructions} ^ set(index.guesses):
        name = min(unmatched)
        raise ValueError(f'`{name}` needs both an entry in config/reconstructions.yaml, and a @guesses("{name}")')
    claims = [claim.id for claim in ledger.claims]
    for guess in ledger.reconstructions:
        if unknown := set(guess.searched_for) - set(claims):
            where = f"config/reconstructions.yaml, guess `{guess.id}`"
            raise ValueError(f"{where}: there is no claim `{min(unknown)}`.{nearest(min(unknown), claims)}")


def _check_texts(ledger: Ledger, index: Index) -> None:
    claims = [claim.id for claim in ledger.claims]
    known = {*claims, *index.quotes, *map(control_name, claims), *map(guess_name, index.guesses)}
    known |= {f"share/{name}" for name in claims}
    for where, text in _texts(ledger):
        for path in sorted(paths_in(text)):
            name = path if path.startswith("share/") else path.split("/")[0]
            if name not in known:
                raise ValueError(f"{where}: its text quotes `{name}`, which nothing measures.{nearest(name, known)}")


def check_names(ledger: Ledger, index: Index) -> None:
    _check_claims(ledger, index)
    _check_guesses(ledger, index)
    _check_texts(ledger, index)
