# The checked settings, and the few helpers that every rule file uses.

import os
import sys
from functools import cache
from pathlib import Path

from snakemake.settings.types import DeploymentMethod

# From this file's place, since in a module `workflow.basedir` is that of the importing workflow.
ROOT = Path(workflow.current_basedir.get_path_or_uri(secret_free=True)).parent.parent
if not (ROOT / "config/config.yaml").is_file():
    sys.exit("lorenz-invariants needs its library and config beside its rules: clone it, and name that Snakefile.")

# In a checkout, this file and every job use the checkout's library, whatever else is installed.
if (LIBRARY := ROOT.absolute() / "workflow/lib").is_dir():
    sys.path.insert(0, str(LIBRARY))
    os.environ.update(PYTHONPATH=os.pathsep.join(filter(None, [str(LIBRARY), os.getenv("PYTHONPATH")])))
os.environ.setdefault("LORENZ_INVARIANTS_CACHE", os.path.abspath(".snakemake/kernel"))
os.environ.update(LORENZ_INVARIANTS_ROOT=os.path.abspath(ROOT))  # for the profiles' status command

from lorenz_invariants.algebra.point import Point
from lorenz_invariants.config.load import load_settings
from lorenz_invariants.storage.files import read_json
from lorenz_invariants.storage.records import Records
from lorenz_invariants.storage.sources import module_files
from lorenz_invariants.storage.yaml_files import read_yaml
from lorenz_workflow.internals import using_internals_in_rule_file
from lorenz_workflow.plain import PlainData
from lorenz_workflow.software import make_python_safe_for_shells, whole_environment

with using_internals_in_rule_file():
    from lorenz_workflow.folder import Folder
    from lorenz_workflow.patches import trust_only_records
    from lorenz_workflow.recipes import Recipes
    from lorenz_workflow.targets import is_asked_for

    IS_MODULE = not workflow.modifier.is_main_snakefile()
    CONFIG_FILES = [] if IS_MODULE else workflow.overwrite_configfiles
    USES_CONDA = DeploymentMethod.CONDA in workflow.deployment_settings.deployment_method

if not IS_MODULE and os.path.samefile(ROOT, "."):
    ROOT = Path(".")  # for short paths in Snakemake's messages

try:
    for path in CONFIG_FILES:
        read_yaml(path)  # Snakemake has read it, but lets a repeated key pass
    SETTINGS = load_settings(ROOT / "config/config.yaml", config)
    CLAIMS = read_yaml(ROOT / "config/claims.yaml", as_text=True)
except ValueError as error:
    sys.exit(str(error))

CONFIG = SETTINGS.model_dump()
RESULTS = os.path.normpath(SETTINGS.results)
CENTRE = SETTINGS.centre.name
FIGURES, TABLES, FINDINGS = {}, {}, {}

make_python_safe_for_shells()
ENVIRONMENT = ROOT / "envs/environment.yaml"
if USES_CONDA:
    ENVIRONMENT = whole_environment(ENVIRONMENT)
ENVIRONMENT = os.path.abspath(ENVIRONMENT)

# A rule that writes into the results folder is rerun by its records there, and by nothing else.
with using_internals_in_rule_file():
    PREFIXED_RESULTS = str(workflow.modifier.modify_path(f"{RESULTS}/", property="output"))
    PLAIN_DATA = PlainData([PREFIXED_RESULTS, RESULTS], ROOT)
    FOLDER = Folder(Recipes(globals(), Records(PREFIXED_RESULTS), PLAIN_DATA, ENVIRONMENT))
    trust_only_records(workflow, FOLDER)


def result(path):
    return f"{RESULTS}/{path}"


KERNEL = result("build/kernel.done")


def log_file(name):
    return result(f"logs/{name}.log")


def code(script, *modules):
    """A hash of the library files that a script imports. As a param, it reruns the rule when one is edited."""
    files = [file for module in modules for file in module_files(f"lorenz_invariants.{module}")]
    return FOLDER.recipes.hash_code([ROOT.absolute() / f"workflow/scripts/{script}.py", *files])


def printed(name):
    """The paper's values for a figure or table to show beside ours, unless the parameters have been changed."""
    return {"paper": CLAIMS["printed"][name] if SETTINGS.centre == Point(**CLAIMS["protocol"]["point"]) else None}


def only(model, *sections):
    """The settings that `model` has fields for, so that a change to any other leaves the rule alone.

    They travel as plain data, which results record, and the script builds the model again.
    """
    available = {key: value for section in sections for key, value in section.items()}
    return {key: available[key] for key in model.model_fields}


def runs_of(section):
    """How long and how many a sweep's runs are. Its job does not need that, but stores it with its settings."""
    return {key: CONFIG[section][key] for key in ("duration", "realizations")}


def minutes(section, speed):
    """A run time for a job that gets through `speed` of the section's simulated time each minute."""
    points = {"scaling": len(SETTINGS.scaling_points), "gap": len(SETTINGS.gap.points)}.get(section, 1)
    return 5 + int(points * CONFIG[section]["duration"] * CONFIG[section]["realizations"] / speed)


def catalogue_minutes(length):
    """A second for each word. Where the return map folds one takes about half of that, and elsewhere far less."""
    words = 2 ** (length + 1) // length
    return 5 + words // 60


def event_files(study, points):
    return [result(f"events/{study}/{point.name}.nc") for point in points]


def declared(kind, name, subject, target, given, inputs):
    caption = ROOT / f"workflow/report/captions/{subject.rpartition('.')[2]}/{name}.{kind}.txt"
    return {
        "module": f"{subject}.{kind}s",
        "caption": " ".join(caption.read_text(encoding="utf-8").split()),
        "target": target,
        "given": given or {},
        "inputs": inputs,
    }


def figure(name, subject, target="all", given=None, **inputs):
    """Declare figures/NAME.{pdf,png} and figures/data/NAME.csv, made by the function NAME in the subject's figures.py.

    The function receives each of `inputs` loaded, and the values in `given` as they are.
    The caption is workflow/report/captions/SUBJECT/NAME.figure.txt.
    """
    FIGURES[name] = declared("figure", name, subject, target, given, inputs)


def table(name, subject, target="all", given=None, **inputs):
    """Declare tables/NAME.{csv,tex}, in the same way as a figure."""
    TABLES[name] = declared("table", name, subject, target, given, inputs)


def findings(name, subject, target="extensions", given=None, **inputs):
    """Declare the texts of workflow/report/findings/NAME.yaml, whose numbers come from the subject's measures.py.

    They join the report when a requested rule has FINDINGS_FILES[target] among its inputs.
    """
    FINDINGS.setdefault(target, {})[name] = {"module": f"{subject}.measures", "given": given or {}, "inputs": inputs}


def figure_files(*names, target="all"):
    names = names or [name for name, entry in FIGURES.items() if entry["target"] == target]
    return [result(f"figures/{file}") for name in names for file in (f"{name}.pdf", f"{name}.png", f"data/{name}.csv")]


def table_files(*names, target="all"):
    names = names or [name for name, entry in TABLES.items() if entry["target"] == target]
    return [result(f"tables/{name}.{suffix}") for name in names for suffix in ("csv", "tex")]


@cache
def reported_targets():
    """A target's findings join the report when the run needs them, and stay in it once they exist."""
    makers = {target: getattr(rules, name).rule for target, name in FINDINGS_RULES.items()}
    return [
        target for target, maker in makers.items() if os.path.exists(maker.output[0]) or is_asked_for(workflow, maker)
    ]


def shown(exhibits):
    """The captions of the figures or tables that the report shows."""
    return {
        name: entry["caption"] for name, entry in exhibits.items() if entry["target"] in ("all", *reported_targets())
    }
