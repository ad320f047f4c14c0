"""The functions that decide the conclusions on whole classes and on the paper's explanations, on made-up invariants."""

import numpy as np
import xarray as xr
from tiny import array, stacked

from lorenz_invariants.paper.mechanism.cases import CONTROL, MEASURED
from lorenz_invariants.paper.mechanism.measures import classes, error, heat_flux, intermittency, origin, places, sensing

# Two of class I and four of class III make eight pairs. No claim should read the one of class II.
GROUPS = {1: "I", 5: "I", 7: "II", 13: "III", 14: "III", 15: "III", 16: "III"}


def invariants(first, third):
    return array([*first, np.nan, *third], invariant=list(GROUPS))


def cases(measured, control):
    return stacked("case", {MEASURED: measured, CONTROL: control})


def eighteen(**variables):
    return xr.Dataset(variables).assign_coords(group=("invariant", list(GROUPS.values())))


def test_each_variable_carries_the_classes_of_its_invariants():
    stored = eighteen(kurtosis=invariants([1, 2], [3, 4, 5, 6])).reset_coords("group")
    assert list(classes.members(classes.invariants_with_their_classes(stored).kurtosis, "I")) == [1, 2]


def test_class_III_is_burstier_in_the_pairs_where_its_tails_are_strictly_heavier():
    tails = {"kurtosis": invariants([2, 5], [1, 2, 3, 9]), "far tails": invariants([2, 5], [1, 1, 1, 3])}
    measured = stacked("tail_measure", tails)
    control = measured + invariants([0, 0], [10, 10, 10, 10])
    found = intermittency.pairs_in_which_third_is_burstier(eighteen(heaviness=cases(measured, control)))
    assert found.readings == {"kurtosis": 100 * 3 / 8, "far tails": 100 * 1 / 8}
    assert found.control == ({"kurtosis": 100, "far tails": 100}, None)


def sensing_errors():
    """In percent. The control is a blind signal, which is wrong half of the time."""
    measured = stacked("protocol", {"loops": invariants([0.55, 2], [0.5, 0.95, 1.05, 10.5])})
    return eighteen(sensing_errors=cases(measured, xr.full_like(measured, 50)))


def test_a_member_of_class_III_senses_if_its_errors_are_under_the_limit():
    found = sensing.members_of_third_that_sense(sensing_errors())
    assert found.readings == {"loops, errors under 1 %": 50, "loops, errors under 10 %": 75}
    assert found.control == (None, dict.fromkeys(found.readings, 0))


def test_Q5_is_blind_by_its_errors_beyond_those_of_Q13():
    found = sensing.excess_errors_of_Q5(sensing_errors())
    assert found.readings == {"loops": 2 - 0.5}
    assert found.control == ({"loops": 50 - 0.5}, None)


def test_class_I_is_blind_in_the_pairs_where_it_errs_clearly_more():
    found = sensing.pairs_in_which_first_errs_more(sensing_errors())  # it errs more by 0.05, 0.95, 1.05 and 1.5
    assert found.readings == {"loops, by over 1 %": 100 * 2 / 8, "loops, by over 0.1 %": 100 * 3 / 8}
    assert found.control == (dict.fromkeys(found.readings, 100), None)


def sizes_at_spikes():
    sizes = {"p": invariants([0.1, 0.1], [4, 0.9, 1.1, 2]), "x": invariants([0.1, 0.1], [3, 0.5, 0.5, 0.5])}
    measured = stacked("moment", {"peaks": stacked("watched", sizes)})
    return eighteen(size_at_spikes=cases(measured, measured / 8))


def test_the_size_of_p_is_taken_at_the_spikes_of_Q13():
    found = places.size_of_p_at_spikes(sizes_at_spikes())
    assert (found.readings, found.control) == ({"peaks": 4}, ({"peaks": 4 / 8}, None))


def test_the_size_of_x_is_taken_at_the_spikes_of_Q13():
    found = places.size_of_x_at_spikes(sizes_at_spikes())
    assert (found.readings, found.control) == ({"peaks": 3}, ({"peaks": 3 / 8}, None))


def test_a_member_of_class_III_spikes_at_small_p_if_p_is_under_its_usual_size():
    found = places.members_spiking_at_small_p(sizes_at_spikes())
    assert (found.readings, found.control) == ({"peaks": 25}, ({"peaks": 100}, None))


def test_class_III_is_far_sturdier_in_the_pairs_where_class_I_diffuses_faster_by_the_factor():
    measured = stacked("scale", {"as it stands": invariants([99, 303], [1, 1.02, 3, 500])})
    control = measured * invariants([1e6, 1e6], [1, 1, 1, 1])
    found = error.pairs_in_which_third_is_far_sturdier(eighteen(fragility=cases(measured, control)))
    assert found.readings == {  # the four largest ratios are 303, 297, 101 and 99
        "diffusivity as it stands, factor 100": 100 * 3 / 8,
        "diffusivity as it stands, factor 300": 100 * 1 / 8,
    }
    assert found.control == (dict.fromkeys(found.readings, 100), None)


def errors_near_switches():
    """The window takes a fifth of the time. So 50 % of the error in it means that the rate outside is a quarter."""
    measured = stacked("window", {0.5: invariants([99, 99], [80, 71, 51, 49])})  # rates 0.0625, 0.102, 0.24, 0.26
    control = xr.full_like(measured, 100)
    return eighteen(error_in_window=cases(measured, control), time_in_window=array([20], window=[0.5]))


def test_the_rate_of_K13s_error_between_switches_is_relative_to_that_at_them():
    found = error.rate_of_K13_between_switches(errors_near_switches())
    assert found.readings == {"within 0.5": (20 / 80) / (80 / 20)}
    assert found.control == ({"within 0.5": 0}, None)


def test_a_member_of_class_III_errs_only_at_switches_if_its_rate_elsewhere_is_under_the_limit():
    found = error.members_erring_only_at_switches(errors_near_switches())
    assert found.readings == {"within 0.5, under 0.1 of the rate": 25, "within 0.5, under 0.25 of the rate": 75}
    assert found.control == (dict.fromkeys(found.readings, 100), None)


def test_a_ball_that_most_ordinary_loops_enter_and_events_that_leave_no_gap_are_no_reading_of_the_delay():
    radii = [5.0, 15.0, 20.0]
    mechanism = xr.Dataset(
        {
            "delay_within": array([[10, np.nan], [30, 40], [60, 70]], reach=radii, events=["plain", "other"]),
            "ordinary_entering": array([0, 49, 51], reach=radii),
            "ordinary_delay": array([1, 2, 3], reach=radii),
            "control_delay_within": array([[95, 96, 97], [0, 0, 0]], made_up=["captured", "indifferent"], reach=radii),
        }
    )
    found = origin.share_of_delay_near_origin(mechanism)
    assert found.readings == {"within 5, plain": 10, "within 15, plain": 30, "within 15, other": 40}
    assert found.control == ({"within 5": 95, "within 15": 96}, {"within 5": 1, "within 15": 2})


def test_sorting_is_judged_under_each_reading_of_an_event_and_controlled_by_unrelated_paths():
    mechanism = xr.Dataset(
        {
            "sorted_pairs": array([70, np.nan, 90], events=["plain", "none slow", "other"]),
            "control_sorted_pairs": array([100, 50], made_up=["captured", "indifferent"]),
            "unsorted_pairs": 48,
        }
    )
    found = origin.pairs_in_which_slow_is_nearer(mechanism)
    assert found.readings == {"plain": 70, "other": 90}
    assert found.control == (100, 48)


def test_each_span_and_each_integral_is_a_reading_of_what_v13_tracks():
    measured = array([[1, 2], [3, 4]], span=[20.0, 5.0], integral=["of p", "of xy"])
    found = heat_flux.share_of_v13_in_one_integral(xr.Dataset({"tracking": cases(measured, 90 + measured)}))
    names = [f"over {span}, integral {integral}" for span in (20, 5) for integral in ("of p", "of xy")]
    assert found.readings == dict(zip(names, [1, 2, 3, 4], strict=True))
    assert found.control == (dict(zip(names, [91, 92, 93, 94], strict=True)), None)


def test_the_fitted_polynomial_is_judged_on_v13_and_controlled_by_the_fit_without_the_flux():
    likeness = array([[[50, 60], [80, 99]]], span=[20.0], memory=["v5", "v13"], degree=[2, 3])
    without_flux = array([[1, 2]], span=[20.0], degree=[2, 3])
    fits = xr.Dataset({"polynomial_likeness": likeness, "likeness_without_flux": without_flux})
    found = heat_flux.share_of_v13_in_fitted_polynomial(fits)
    assert found.readings == {"over 20, degree 2": 80, "over 20, degree 3": 99}
    assert found.control == (None, {"over 20, degree 2": 1, "over 20, degree 3": 2})
