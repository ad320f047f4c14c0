from lorenz_invariants.verdicts.counts import counts_by_source, counts_in_words


def claim(verdict, cause=None, source="printed", by_construction=False):
    return {"verdict": verdict, "cause": cause, "source": source, "by_construction": by_construction}


def test_printed_claims_are_counted_apart_from_our_tests_and_by_their_cause():
    claims = [
        *2 * [claim("reproduced")],
        claim("reproduced", by_construction=True),
        claim("not reproduced", "contradicted"),
        *3 * [claim("not reproduced", "protocol unstated")],
        *4 * [claim("not reproduced", "contradicted", source="our formalisation")],
    ]
    assert counts_in_words(counts_by_source(claims)) == (
        "Of 6 claims that the paper prints, 2 are reproduced, 3 differ where it does not say how they were computed,"
        " and 1 is contradicted. Of 4 tests that we made from sentences without a number, 4 fail."
    )
