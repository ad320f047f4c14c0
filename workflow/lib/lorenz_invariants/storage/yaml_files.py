"""YAML files that people edit."""

from pathlib import Path
from typing import Any

import yaml

from .files import PathLike


def _refuse_repeated_keys(node: yaml.MappingNode) -> None:
    """YAML would let the last of two equal keys win in silence."""
    keys = [key.value for key, _ in node.value]
    for i, (key, _) in enumerate(node.value):
        if key.value in keys[:i]:
            raise yaml.MarkedYAMLError(problem=f"`{key.value}` is given twice", problem_mark=key.start_mark)


class _StrictLoader(yaml.SafeLoader):
    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Any, Any]:
        _refuse_repeated_keys(node)
        return super().construct_mapping(node, deep)


class _TextLoader(getattr(yaml, "CBaseLoader", yaml.BaseLoader)):  # type: ignore[misc]
    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Any, Any]:
        _refuse_repeated_keys(node)
        return super().construct_mapping(node, deep)


def read_yaml(path: PathLike, as_text: bool = False) -> dict[str, Any]:
    """With `as_text`, every scalar stays a string, so that 0.150 keeps its last digit."""
    try:
        content = yaml.load(Path(path).read_bytes(), _TextLoader if as_text else _StrictLoader)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else "?"
        raise ValueError(f"{path}, line {line}: {error.problem}") from None
    except yaml.YAMLError:
        raise ValueError(f"{path} is not text that YAML can read; save it as UTF-8") from None
    if not isinstance(content, dict | None):
        raise ValueError(f"{path} must hold `key: value` lines")
    return content or {}
