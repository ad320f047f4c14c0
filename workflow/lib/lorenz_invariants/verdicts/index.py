"""Which function measures which claim, and from which stored results. stats/measurement.py defines the marks.

The source is read and not imported, so that Snakemake can check every name before it starts a job, at little cost.
"""

import ast
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from .names import nearest

PRINTED = "printed"  # the one parameter that is neither a result nor prepared
_LIBRARY = Path(__file__).parents[2]
_LIBRARY_IN_REPOSITORY = "workflow/lib"
_SUBJECTS = Path(__file__).parents[1] / "paper"
_MARKS = ("measures", "guesses", "quotes", "prepares")


class Function(NamedTuple):
    file: str  # relative to the folder that holds the package
    name: str
    parameters: tuple[str, ...]

    @property
    def module(self) -> str:
        return self.file.removesuffix(".py").removesuffix("/__init__").replace("/", ".")

    @property
    def code(self) -> str:
        return f"{_LIBRARY_IN_REPOSITORY}/{self.file}:{self.name}"


@dataclass(frozen=True)
class Index:
    files: Mapping[str, str]  # the stored results, by name
    measures: dict[str, Function] = field(default_factory=dict)  # by claim
    guesses: dict[str, Function] = field(default_factory=dict)  # by reconstruction
    quotes: dict[str, Function] = field(default_factory=dict)  # by the name of each number
    prepares: dict[str, Function] = field(default_factory=dict)  # by the parameter's name
    descriptions: dict[str, str] = field(default_factory=dict)  # of each quoted number, from its field's docstring

    @property
    def functions(self) -> list[Function]:
        return list(dict.fromkeys(function for mark in _MARKS for function in getattr(self, mark).values()))

    def data(self, function: Function, waiting: tuple[Function, ...] = ()) -> list[str]:
        """The result files that the function reads, itself or through what is prepared for it."""
        if function in waiting:
            raise ValueError(f"{function.code} needs what it prepares itself")
        found = []
        for name in function.parameters:
            if name in self.prepares:
                found += self.data(self.prepares[name], (*waiting, function))
            elif name in self.files:
                found.append(self.files[name])
            elif name != PRINTED:
                advice = nearest(name, [*self.files, *self.prepares, PRINTED])
                raise ValueError(
                    f"{function.code}: its parameter `{name}` names no result in paper/results.py.{advice}"
                )
        return sorted(set(found))


def quoted_name(field_name: str) -> str:
    return field_name.replace("_", "-")


def _docstring(line: ast.stmt) -> str:
    match line:
        case ast.Expr(ast.Constant(str(text))):
            return " ".join(text.split())
    return ""


def _quoted_fields(node: ast.FunctionDef, module: ast.Module, code: str) -> dict[str, str]:
    """The name of each, with the description that stands below it."""
    returned = ast.unparse(node.returns) if node.returns else ""
    for one in module.body:
        if isinstance(one, ast.ClassDef) and one.name == returned:
            return {
                quoted_name(ast.unparse(line.target)): _docstring(below)
                for line, below in pairwise([*one.body, ast.Pass()])
                if isinstance(line, ast.AnnAssign)
            }
    raise ValueError(f"{code}: a function marked @quotes must be declared to return a NamedTuple of the same file")


def _marked(file: Path, library: Path) -> Iterator[tuple[str, str, Function, str]]:
    """The mark, the name that it gives, the function, and for a quoted number its description."""
    source, path = file.read_bytes(), file.relative_to(library).as_posix()
    if not any(f"@{mark}".encode() in source for mark in _MARKS):
        return
    try:
        module = ast.parse(source)
    except SyntaxError as error:
        raise ValueError(f"{_LIBRARY_IN_REPOSITORY}/{path}, line {error.lineno}: {error.msg}") from None
    for node in module.body:
        if not isinstance(node, ast.FunctionDef):
            continue
        function = Function(path, node.name, tuple(one.arg for one in (*node.args.args, *node.args.kwonlyargs)))
        if sum(isinstance(other, ast.FunctionDef) and other.name == node.name for other in module.body) > 1:
            raise ValueError(f"{function.code} is defined twice")
        for decorator in node.decorator_list:
            match decorator:
                case ast.Name("quotes"):
                    for name, description in _quoted_fields(node, module, function.code).items():
                        yield "quotes", name, function, description
                case ast.Call(ast.Name(mark), [ast.Constant(str(name))]) if mark in _MARKS:
                    yield mark, name, function, ""
                case ast.Call(ast.Name(mark)) | ast.Name(mark) if mark in _MARKS:
                    raise ValueError(f'{function.code}: write the name out in quotes, as in @{mark}("name")')


def read_index(files: Mapping[str, str], subjects: Path = _SUBJECTS, library: Path = _LIBRARY) -> Index:
    """It raises if a name is given twice, or if a parameter names nothing."""
    index = Index(files)
    # Text quotes claims and other numbers alike by name, so those two share their names.
    in_text: dict[str, str] = {"share": "the claims' shares of readings"}
    as_parameter = dict.fromkeys([*files, PRINTED], "paper/results.py")
    taken = {"measures": in_text, "quotes": in_text, "guesses": {}, "prepares": as_parameter}
    for file in sorted(subjects.rglob("[!.]*.py")):
        for mark, name, function, description in _marked(file, library):
            if name in taken[mark]:
                raise ValueError(f"the name `{name}` is given twice: by {taken[mark][name]} and by {function.code}")
            taken[mark][name] = function.code
            getattr(index, mark)[name] = function
            if description:
                index.descriptions[name] = description
    for function in index.functions:
        index.data(function)
    return index
