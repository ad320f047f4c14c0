"""The functions that decide the conclusions on the algebra, on a made-up table of orderings."""

import sympy as sp

from lorenz_invariants.paper.invariants import measures

x, y, z = sp.symbols("x y z")


def ordering(n, group, p, P, dK_dt="0", dK_dt_singular="0"):
    return {"n": n, "class": group, "p": p, "P": P, "dK_dt": dK_dt, "dK_dt_singular": dK_dt_singular}


ALGEBRA = {
    "orderings": [
        ordering(1, "I", "y - x", "x"),
        {"class": "null"},
        ordering(2, "I", "y - x", "x*y", dK_dt="x"),
        ordering(3, "I", "y - x", "y", dK_dt_singular="x"),
        ordering(4, "II", "x*z", "z", dK_dt="x", dK_dt_singular="x"),
        ordering(5, "III", "z", "z**2"),
        ordering(6, "III", "z", "x + z"),
    ],
    "flow": ["sigma*(y - x)", "-x*z", "2*z"],
    "ranks": {"jacobian_of_triad": 2, "jacobian_of_P": 3, "span_of_P": 5, "jacobian_of_K": 6},
    "facts": {
        "valid_and_integrable": {"measured": {"one": 0, "other": 1}, "control": {"one": 6, "other": 5}},
        "null_for_this_flow_alone": {"measured": {"a flow": 2}, "control": {"a flow": 4}},
    },
}


def test_only_orderings_with_a_number_are_valid():
    assert measures.valid_orderings(ALGEBRA).value == 6


def test_classes_are_counted_in_their_order():
    assert measures.class_sizes(ALGEBRA).value == [3, 1, 2]


def test_the_polynomials_are_the_P_in_the_order_of_the_table():
    assert measures.polynomials(ALGEBRA).value == [x, x * y, y, z, z**2, x + z]


def test_every_factor_must_be_a_constant_times_its_own_component_of_the_flow():
    assert measures.factors_are_nullclines(ALGEBRA).value is True
    assert measures.factors_are_nullclines(ALGEBRA | {"flow": ["y - x", "x*z", "y*z"]}).value is False


def test_an_invariant_is_conserved_only_if_it_is_so_in_both_forms():
    assert measures.conserved_invariants(ALGEBRA).value == 3  # 1, 5 and 6


def test_the_independent_invariants_are_counted_among_all_in_each_sense():
    found = measures.independent_invariants(ALGEBRA)
    assert found.readings == {"Jacobian of the P": 3, "linear span of the P": 5}


def test_the_rank_is_the_triads_own():
    assert measures.rank_of_triad(ALGEBRA).value == 2


def test_schwarzs_condition_is_reported_apart_from_its_control():
    found = measures.valid_orderings_passing_schwarz(ALGEBRA)
    assert found.readings == {"one": 0, "other": 1}
    assert found.control == ({"one": 6, "other": 5}, None)


def test_the_null_class_of_other_flows_is_reported_apart_from_its_control():
    found = measures.null_for_lorenz_alone(ALGEBRA)
    assert found.readings == {"a flow": 2}
    assert found.control == ({"a flow": 4}, None)
