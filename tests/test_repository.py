"""Links lead somewhere, and imports point down."""

import re
import rlcompleter
from graphlib import TopologicalSorter
from pathlib import Path

import pytest
from support import ROOT

import lorenz_invariants
from lorenz_invariants.storage.sources import imported_files

PACKAGE = Path(lorenz_invariants.__file__).parent
LAYERS = [
    {"version", "progress", "__init__"},
    {"algebra"},
    {"dynamics"},
    {"storage"},
    {"config"},
    {"stats"},
    {"present"},
    {"orbits"},
    {"recordings"},
    {"detector"},
    {"paper"},
    {"extensions"},
    {"benchmark"},
    {"verdicts"},
    {"report"},
    {"cli"},
]


def test_links_in_the_docs_lead_somewhere():
    for page in [ROOT / "README.md", *ROOT.glob("docs/**/*.md"), ROOT / "config/README.md", ROOT / "results/README.md"]:
        for link in re.findall(r"\]\((?!http)([^)#]+)", page.read_text(encoding="utf-8")):
            assert (page.parent / link).exists(), (page, link)


def test_dir_and_tab_completion_list_the_public_names():
    assert dir(lorenz_invariants) == sorted(lorenz_invariants.__all__)
    assert rlcompleter.Completer({"li": lorenz_invariants}).complete("li.find_o", 0) == "li.find_orbit("


def test_imports_point_down_and_the_library_knows_nothing_of_snakemake():
    def layer(file):
        part = file.relative_to(PACKAGE).parts[0].removesuffix(".py")
        return next(level for level, parts in enumerate(LAYERS) if part in parts)

    for file in PACKAGE.rglob("*.py"):
        assert max(map(layer, imported_files([file]))) == layer(file), file
        assert not re.search(r"^\s*(from|import) snakemake", file.read_text(encoding="utf-8"), re.MULTILINE), file


@pytest.mark.parametrize("package", ["paper", "detector"])
def test_the_folders_inside_a_package_form_no_cycle_of_imports(package):
    folders = [file.parent for file in (PACKAGE / package).glob("*/__init__.py")]

    def imported_by(folder):
        files = imported_files(folder.rglob("*.py"))
        return {other.name for other in folders if other != folder and other / "__init__.py" in files}

    imports = {folder.name: imported_by(folder) for folder in folders}
    assert any(imports.values())
    TopologicalSorter(imports).prepare()  # raises a CycleError, which names the folders


def test_the_verdicts_know_no_subject():
    imported = imported_files(PACKAGE.glob("verdicts/*.py"))
    assert not {file.relative_to(PACKAGE).parts[0] for file in imported} & {"paper", "extensions", "detector"}
