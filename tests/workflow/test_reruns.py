"""A change reruns what it affects, and nothing else."""

import pytest
from support import assert_same_results, jobs_in, slow

pytestmark = slow  # each test starts Snakemake, most of them several times

LIBRARY = "workflow/lib/lorenz_invariants"
DRAWING = {"figure", "table", "claims", "findings", "report_page"}


def test_a_second_run_does_nothing_even_in_a_moved_checkout(copy):
    assert "Nothing to be done" in copy.run("all", "extensions", "--cores", "1", PYTHONHASHSEED="2")
    assert "Nothing to be done" in copy.run("--cores", "5")


def test_figure2_computes_only_what_it_needs_and_gets_the_same_bits_on_one_core(fresh, finished):
    fresh.link_environment()  # so Python's own path has a space in it too
    jobs = jobs_in(fresh.run("figure2", "--cores", "1"))
    assert jobs == {"compile_kernel": 1, "signals": 1, "events": 1, "excerpt": 1, "figure": 1}
    assert assert_same_results(fresh.results, finished.results) == 4
    assert (fresh.results / "figures/symbolic.pdf").read_bytes() == (
        finished.results / "figures/symbolic.pdf"
    ).read_bytes()
    assert (fresh.results / "figures/data/symbolic.csv").exists()


def test_a_deleted_figure_or_a_new_style_only_redraws(copy):
    (copy.results / "figures/statistics.pdf").unlink()
    assert jobs_in(copy.run("figure3")) == {"figure": 1}
    assert set(copy.plan("--config", "style={font_size: 11}")) == {"figure", "report_page"}


@pytest.mark.parametrize(
    ("setting", "analyses"),
    [
        ("detection={multiplier: 2.5}", {"detection", "excerpt", "mechanism", "passage", "time_guess"}),
        ("gap={threshold: 2}", {"gap", "gap_readings", "mechanism", "passage", "saddle_index"}),
        (
            "scaling={fits: {closest: {trim: 10}}}",
            {"scaling", "fit_readings", "gap", "gap_readings", "passage", "branches", "latency"},
        ),
    ],
)
def test_a_threshold_or_a_fit_reruns_only_analysis(copy, setting, analyses):
    assert set(copy.plan("--config", setting)) - DRAWING == analyses


def test_an_added_grid_value_simulates_only_the_new_points(copy):
    assert copy.plan("--config", "gap={rho: [24, 28, 32, 38.2]}")["events"] == 2
    assert copy.plan("--config", "scaling={sigma: [8, 12, 10.0]}")["events"] == 1


def test_overrides_equal_their_config_file_forms(copy):
    same = [
        "seed=1",
        "point={beta: 16/6, rho: 28.0}",
        "noise={steps: [0.001, 5e-3]}",
        "scaling={fits: {plain: {weighted: false}}}",
    ]
    assert copy.plan("--config", *same) == {}
    text = (copy.folder / "config/smoke.yaml").read_text()
    (copy.folder / "saved.yaml").write_text(text, encoding="utf-8-sig", newline="\r\n")
    assert copy.plan(configfile="saved.yaml") == {}


@pytest.mark.parametrize(
    ("module", "computations", "figures"),
    [
        ("paper/gap/figures.py", set(), 1),
        ("cli/orbit.py", set(), 0),
        (
            "dynamics/noise.py",
            {"noise", "noise_guesses", "reset", "sensors"},
            3,
        ),  # sensors, by way of paper/noise/diffusion.py
        ("paper/gap/models.py", {"gap", "passage"}, 3),  # passage reads gap's result
    ],
)
def test_editing_a_module_reruns_the_rules_that_import_it(copy, module, computations, figures):
    copy.edit(f"{LIBRARY}/{module}", '"""', '"""Edited. ')
    jobs = copy.plan("all", "extensions")
    assert (set(jobs) - DRAWING, jobs.get("figure", 0)) == (computations, figures)


def test_editing_the_kernel_reruns_the_simulations_and_not_the_algebra(copy):
    copy.edit(f"{LIBRARY}/dynamics/kernel/roots.py", '"""', '"""Edited. ')
    jobs = copy.plan()
    assert jobs["events"] == len(list(copy.results.glob("events/*/*.nc"))) and not {"algebra", "signals"} & set(jobs)


def test_the_large_config_needs_no_more_jobs_than_the_default(fresh):
    assert fresh.plan(configfile="config/large.yaml")["events"] == 59 + 16 + 1
