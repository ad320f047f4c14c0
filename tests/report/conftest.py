"""Two pages from the smoke run: its own, and one with its results judged as if its settings were the paper's."""

import os
import shutil
from importlib.util import find_spec
from types import SimpleNamespace

import pytest
from judging import as_if_at_the_papers_settings, measured_on
from support import ROOT

from lorenz_invariants.config.load import load_settings
from lorenz_invariants.report.exhibits import Exhibit, Exhibits
from lorenz_invariants.report.explorer import fit_explorer, gap_explorer
from lorenz_invariants.report.report_page import report_page
from lorenz_invariants.storage.datasets import load
from lorenz_invariants.storage.files import read_json, write_text

TEMPLATES = ROOT / "workflow/report"


def exhibits(paths, kind):
    def caption(name):
        return next(TEMPLATES.glob(f"captions/*/{name}.{kind}.txt")).read_text(encoding="utf-8")

    return Exhibits(Exhibit(path, caption(path.stem)) for path in sorted(paths))


@pytest.fixture(scope="session")
def judged(finished, smoke_results, tmp_path_factory):
    folder = finished.results
    results = smoke_results | {"central_fits": load(folder / "readings/central_fits.nc")}
    outcome = as_if_at_the_papers_settings(measured_on(results))
    outcome.summary.update(read_json(folder / "build/summary.json") | outcome.summary, comparison=None)
    outcome.claims[0].update(marginal=True, other_seeds={"2": "not reproduced"})
    page = report_page(
        TEMPLATES / "report.html.j2",
        outcome,
        findings=2 * read_json(folder / "extensions/findings.json"),  # as many as all targets together give, and more
        figures=exhibits(folder.glob("figures/*.png"), "figure"),
        tables=exhibits(folder.glob("build/tables/*.html"), "table"),
        explorers={
            "fit": fit_explorer(outcome, results["central_fits"], results["fit_readings"]),
            "gap": gap_explorer(outcome, results["gap_readings"], results["window_guesses"], results["gap"]),
        },
        settings=load_settings(ROOT / "config/config.yaml", {}).model_dump() | {"results": "my <b>results"},
        bits={"sentence": "All 3 files have the <recorded> bits."},
    )
    path = tmp_path_factory.mktemp("judged") / "report.html"
    write_text(path, page)
    claims = {claim["id"]: claim for claim in outcome.claims}
    return SimpleNamespace(path=path, outcome=outcome, claims=claims, results=results)


@pytest.fixture(scope="module")
def browser():
    chromium = shutil.which("chromium")
    if not (chromium and find_spec("playwright")):
        (pytest.fail if os.getenv("CI") else pytest.skip)("the browser tests need Playwright, and chromium on PATH")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=chromium)
        yield launched
        launched.close()


@pytest.fixture(scope="module")
def visit(browser):
    """Opens a file, and keeps in `page.problems` every console message, error and request for anything else."""

    def open_file(path, fragment="", **options):
        page = browser.new_page(offline=True, **options)
        page.problems = []
        page.on("console", lambda message: page.problems.append(message.text))
        page.on("pageerror", lambda error: page.problems.append(str(error)))
        own = (path.as_uri(), "data:")
        page.on("request", lambda request: request.url.startswith(own) or page.problems.append(request.url))
        page.goto(path.as_uri() + fragment)
        return page

    return open_file
