"""The report as a reader meets it, in Chromium."""

import re

import numpy as np
import pytest

DESKTOP, PHONE = {"width": 1366, "height": 768}, {"width": 390, "height": 844}


@pytest.fixture(scope="module")
def opened(visit, judged):
    return visit(judged.path, "#kurtosis-excess", viewport=DESKTOP)


@pytest.fixture
def page(opened):
    yield opened
    opened.evaluate("document.getElementById('filters').reset()")
    assert opened.problems == []


def shown(page):
    return set(page.eval_on_selector_all(".claim", "rows => rows.filter(r => r.checkVisibility()).map(r => r.id)"))


def is_in_view(page, selector):
    box = page.locator(selector).first.bounding_box()
    return 0 <= box["y"] <= page.viewport_size["height"] - box["height"]


def overflow(page):
    """With everything unfolded."""
    return page.evaluate(
        """() => {
            const folded = document.querySelectorAll("details:not([open])");
            folded.forEach(one => one.open = true);
            const excess = document.documentElement.scrollWidth - innerWidth;
            folded.forEach(one => one.open = false);
            return excess;
        }"""
    )


def choose(page, explorer, **picked):
    for control, value in picked.items():
        page.locator(f'[name="{explorer}-{control}"][value="{value}"]').dispatch_event("click")
    return page.eval_on_selector_all(
        f"#explore-{explorer} [data-claim]:not([hidden])",
        "rows => Object.fromEntries(rows.map(r => [r.dataset.claim, r.lastElementChild.textContent.trim()]))",
    )


def number_in(cell):
    return float(cell.split()[0].replace("−", "-"))


def assert_drawn(page, selector, across, up):
    """The dots' places on screen must be a linear image of the stored values."""
    dots = np.array(page.eval_on_selector_all(selector, "all => all.map(c => [c.cx, c.cy].map(v => v.baseVal.value))"))
    known = np.isfinite(up)
    for pixels, values, direction in ((dots[:, 0], across[known], 1), (dots[:, 1], up[known], -1)):
        line = np.polynomial.Polynomial.fit(values, pixels, 1)
        assert abs(line(values) - pixels).max() < 0.5 and direction * line.coef[1] > 2


def test_an_address_opens_its_row_which_names_its_command(page):
    assert is_in_view(page, "#kurtosis-excess .opened")
    command = "envs/run snakemake 'my <b>results/claims.json' --cores 2 --forcerun 'my <b>results/moments.nc'"
    code = "workflow/lib/lorenz_invariants/paper/moments/measures.py:excess_of_kurtosis"
    assert page.locator("#kurtosis-excess code").all_inner_texts() == [code, command]
    assert page.inner_text("#kurtosis-excess .source .file") == "moments.nc"
    assert not page.is_visible("#exponent .opened")


def test_the_first_screen_has_the_claim_the_findings_the_picture_and_the_tally(page, judged):
    page.evaluate("scrollTo(0, 0)")
    assert all(is_in_view(page, part) for part in ("h1", ".found", "#figure-attractor img", ".tally"))
    board = page.eval_on_selector_all(
        ".board li", "all => all.map(li => [li.querySelector('a').hash, li.firstChild.innerText])"
    )
    assert dict(board) == {f"#conclusion-{one['id']}": one["standing"] for one in judged.outcome.conclusions}


def test_each_filter_shows_exactly_its_claims(page, judged):
    counted = [claim for claim in judged.claims.values() if not claim["by_construction"]]
    assert shown(page) == set(judged.claims)
    for verdict, count in judged.outcome.summary["tally"].items():
        page.select_option("[name=verdict]", verdict)
        assert shown(page) == {claim["id"] for claim in counted if (claim["verdict"] or "no verdict") == verdict}
        assert page.inner_text("output") == f"{count} of {len(judged.claims)} shown"
    page.click("[type=reset]")
    page.select_option("[name=cause]", "contradicted")
    contradicted = {claim["id"] for claim in counted if claim["cause"] == "contradicted"}
    assert shown(page) == contradicted
    page.select_option("[name=conclusion]", "null-class")
    assert shown(page) == {"schwarz-selects", "null-is-specific"} < contradicted


def test_search_finds_words_symbols_and_places(page, judged):
    def found(words):
        page.fill("[name=words]", words)
        return shown(page)

    assert found("SCHWARZ valid") == {"schwarz-selects"}
    assert "printed-Q13" in found("explicit Q13") and "printed-Q5" not in shown(page)
    assert found("β") == found("beta") >= {"rises-with-beta"}
    assert found("table v") == {name for name, claim in judged.claims.items() if claim["place"] == "Table V"}
    assert found("(<img [") == set() and page.inner_text("output") == "Nothing matches"


def test_links_reach_hidden_rows_and_set_the_filter(page, judged):
    page.click("#conclusion-reset .more a")
    assert shown(page) == {name for name, claim in judged.claims.items() if claim["conclusion"] == "reset"}
    for _ in range(2):  # the second time, the address does not change
        page.fill("[name=words]", "kurtosis")
        page.click('.deciding [href="#nullclines"]')
        page.wait_for_selector("#nullclines .opened", timeout=20_000)
        assert is_in_view(page, "#nullclines .opened")


def test_the_keyboard_opens_a_row_and_moves_the_explorer(page):
    page.focus("[type=reset]")
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    assert page.is_visible(".claim .opened")
    choose(page, "fit", threshold=1.5, trim=0, weighted="no", bins=20, cut=0.45)
    page.focus("[name=fit-weighted]:checked")
    page.keyboard.press("ArrowRight")
    assert "k 1.5, trim 0, weighted" in page.inner_text("#explore-fit .status")


def test_rows_say_what_is_ours_and_a_misprint_is_only_its_difference(page):
    assert "our test, not printed" in page.inner_text("#far-sturdier") and "our test" not in page.inner_text("#period")
    assert page.inner_text("#printed-Q13 [data-label=Ours]").strip() == "−(printed)"
    assert page.locator(".claim .marginal").count() == 1
    assert page.inner_text("#bits") == "All 3 files have the <recorded> bits."


@pytest.mark.parametrize(
    ("explorer", "reading", "picked"),
    [
        ("fit", "closest", {"threshold": 1.5, "trim": 5, "weighted": "yes", "bins": 20, "cut": 0.45}),
        ("fit", "k 2, trim 0, unweighted", {"threshold": 2, "trim": 0, "weighted": "no", "bins": 20, "cut": 0.45}),
        ("gap", "closest", {"method": "percentiles", "threshold": 1.5, "fast_edge": 75, "slow_edge": 1}),
        ("gap", "excursions, k 1.5, fast 50, slow 25", {"method": "percentiles", "fast_edge": 50, "slow_edge": 25}),
    ],
)
def test_a_reading_shows_the_values_and_outcomes_of_claims_json(page, judged, explorer, reading, picked):
    cells = choose(page, explorer, **picked)
    assert f"“{reading}”" in page.inner_text(f"#explore-{explorer} .status") and len(cells) > 10
    for name, cell in cells.items():
        first, *others = judged.claims[name]["readings"][reading]
        if not others:
            assert ("✓" in cell, "✗" in cell) == (first["holds"] is True, first["holds"] is False), name
            if isinstance(first["measured"], float) and "×" not in cell:
                assert number_in(cell) == pytest.approx(first["measured"], rel=6e-3), name


def test_other_bins_are_no_reading_and_show_the_stored_fit(page, judged):
    cells = choose(page, "fit", threshold=2, trim=5, weighted="yes", bins=10, cut=0.3)
    stored = judged.results["sensitivity"].isel(point=0).sel(threshold=2, trim=5, weighted=1, bins=10, cut=0.3)
    fits = judged.results["central_fits"].set_index(choice=["threshold", "trim", "weighted", "bins", "cut"])
    fit = fits.sel(choice=(2, 5, True, 10, 0.3))
    assert "Not a reading" in page.inner_text("#explore-fit .status")
    assert number_in(cells["exponent"]) == pytest.approx(float(fit.n), abs=1e-3)
    assert fit.run_n.values[: stored.run_n.size] == pytest.approx(stored.run_n.values)
    assert_drawn(page, "#explore-fit .bin_means", *fit.bin_means.values)


def test_a_window_is_no_reading_and_shows_the_reconstruction(page, judged):
    cells = choose(page, "gap", method="a fixed window", window_start=0.3, window_end=1, depth=20)
    assert "Not a reading" in page.inner_text("#explore-gap .status") and not page.is_visible("[name=fast_edge]")
    lower, upper = judged.results["window_guesses"].edges.sel(reading="window 0.3 to 1, under 20 %").T.values
    assert number_in(cells["gap-width"]) == pytest.approx((upper - lower).mean(), abs=1e-3)
    assert_drawn(page, "#explore-gap .widths", judged.results["gap"].loop_period.values, upper - lower)


def test_nothing_overflows_on_a_phone_and_long_formulas_wrap(page):
    page.set_viewport_size(PHONE)
    assert overflow(page) <= 0
    page.click("#printed-Q13 summary")
    assert page.eval_on_selector("#printed-Q13 .scroll", "box => box.scrollWidth <= box.clientWidth")
    page.set_viewport_size(DESKTOP)


def test_it_prints_as_an_article_without_the_table(page):
    assert 8 <= len(re.findall(rb"/Type /Page\b", page.pdf(format="Letter"))) <= 20
    page.emulate_media(media="print")
    visible = [page.is_visible(part) for part in ("#conclusion-gap", ".finding p", "#claims", "#explorer", "nav")]
    page.emulate_media(media="null")
    assert visible == [True, True, False, False, False]


def test_it_is_readable_without_javascript(visit, judged):
    page = visit(judged.path, "#exponent", java_script_enabled=False)
    assert page.is_visible("#exponent .opened") and not page.is_visible("#period .opened")
    page.focus("#period summary")
    page.keyboard.press("Enter")
    assert page.is_visible("#period .opened") and page.is_visible("#explorer noscript p")
    assert not page.is_visible("#filters") and not page.is_visible("#explore-fit") and page.problems == []
    page.close()


def test_a_run_with_other_settings_leads_with_its_own_results(visit, finished):
    page = visit(finished.results / "report.html", viewport=PHONE)
    assert page.text_content("h2").startswith("Settings that differ") and page.locator(".measured tr").count() > 5
    assert page.locator("#comparison tbody tr").first.bounding_box()["y"] < PHONE["height"]
    assert page.locator(".chip:not(.ours), .printed, .paper, [data-label=Paper], .claim .yes, .claim .no").count() == 0
    cells = choose(page, "gap", fast_edge=90)
    assert number_in(cells["gap-width"]) > 0 and not re.search("[✓✗]", "".join(cells.values()))
    assert overflow(page) <= 0 and page.problems == []
