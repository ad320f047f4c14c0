"""Copies the workflow into the wheel. An editable install gets no copy, which could only go stale."""

from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

_PARTS = ("Snakefile", "config", "envs", "workflow/rules", "workflow/scripts", "workflow/report")


class BundleHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version != "editable":
            build_data["force_include"] |= {part: f"lorenz_invariants/bundle/{part}" for part in _PARTS}
