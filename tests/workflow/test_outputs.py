"""What the smoke run leaves behind."""

import csv
import json
import re
import shutil
from importlib.util import find_spec

import numpy as np
import pytest
import xarray as xr
from support import pdflatex, slow


def test_the_promised_files_exist_and_the_full_results_are_untouched(finished):
    figures = [
        f"figures/{name}.{kind}"
        for name in ("attractor", "surfaces", "symbolic", "statistics", "gallery")
        for kind in ("pdf", "png")
    ]
    names = ("invariants", "conservation", "moments", "detection", "scaling", "branches", "gap_models", "signed_family")
    for path in [*figures, *(f"tables/{name}.{kind}" for name in names for kind in ("csv", "tex"))]:
        assert (finished.results / path).stat().st_size > 100, path
    assert [path.name for path in (finished.folder / "results").iterdir()] == ["smoke"]
    with open(finished.results / "tables/signed_family.csv") as file:
        assert len(list(csv.DictReader(file))) == 192


def test_plain_xarray_opens_every_netcdf_file_and_finds_it_described(finished):
    paths = list(finished.results.rglob("*.nc"))
    assert len(paths) > 20
    for path in paths:
        with xr.open_dataset(path) as dataset:
            assert {"format_version", "code_version", "seed", "settings"} <= set(dataset.attrs), path
            assert all({"long_name", "units"} <= set(v.attrs) for v in dataset.variables.values()), path
    for sweep in ("gap", "scaling"):
        with xr.open_dataset(finished.results / f"sweeps/{sweep}.nc") as dataset:
            assert [dataset.coords[name].dims for name in ("sigma", "rho", "beta")] == [("point",)] * 3


def test_a_smoke_run_gives_no_verdicts(finished):
    claims = json.loads((finished.results / "claims.json").read_text())
    assert len(claims) > 60 and {claim["verdict"] for claim in claims} == {None}
    assert all({"id", "statement", "paper", "measured", "interval", "reason"} <= set(claim) for claim in claims)
    assert "Not comparable" in finished.output and "Report: results/smoke/report.html" in finished.output


def test_the_report_is_whole_and_needs_no_network(finished):
    page = (finished.results / "report.html").read_text()
    assert "not comparable with the paper" in page and "This part is ours" in page
    assert page.count("<img") == len(list(finished.results.glob("figures/*.png")))
    assert page.count('class="listing"') == len(list(finished.results.glob("tables/*.csv")))
    assert all(link.startswith(("#", "data:")) for link in re.findall(r'(?:src|href)="([^"]*)', page))
    assert set(re.findall(r'href="#([^"]*)', page)) <= set(re.findall(r'id="([^"]*)', page))
    assert not re.search(r"\$|\[\[|\\[a-z]{2}", re.sub(r"<(script|pre)\b.*?</\1>", "", page, flags=re.DOTALL))


def test_all_latex_compiles_and_fits_the_page_of_an_article(finished, tmp_path):
    for path in finished.results.rglob("*.tex"):
        shutil.copy(path, tmp_path)
    body = "".join(rf"\input{{{path.stem}}}\newpage" for path in finished.results.glob("tables/*.tex"))
    macros = "\n\n".join(re.findall(r"newcommand\{(\\\w+)", (tmp_path / "numbers.tex").read_text()))
    assert r"\LorenzPeriod" in macros
    document = rf"\documentclass{{article}}\input{{numbers}}\begin{{document}}{body} {macros}\end{{document}}"
    (tmp_path / "manuscript.tex").write_text(document)
    pdflatex(tmp_path, "manuscript.tex")


def test_snakemakes_own_report_has_captions(copy):
    copy.run("--report", "snakemake.html")
    assert "Standardised distributions" in (copy.folder / "snakemake.html").read_text()


def test_files_listed_in_the_config_are_scored(copy, foreign_run):
    np.savetxt(copy.folder / "my $data; 1.txt", foreign_run[1][:4000])
    copy.run("detect", "--config", "detect={files: {mine: {path: 'my $data; 1.txt', dt: 0.01, beta: 8/3}}}")
    result = json.loads((copy.results / "detect/mine.json").read_text())
    assert len(result["switches"]) == (foreign_run[2] < 39.99).sum() and result["parameter_sources"]["beta"] == "given"


@pytest.mark.skipif(not find_spec("heyoka"), reason="heyoka is not installed")
@slow
def test_the_benchmark_runs_and_the_peers_agree(copy):
    copy.run("benchmark")
    tables = r"\input{benchmark}\input{growth}"
    pdflatex(copy.results / "tables", rf"\documentclass{{article}}\begin{{document}}{tables}\end{{document}}")
    races = json.loads((copy.results / "benchmark.json").read_text())
    assert {"events", "stepping", "scipy", "precise", "bootstrap"} <= {race["name"] for race in races}
    assert all(race["ratio"] == race["ours"] / race["peer"] for race in races)
