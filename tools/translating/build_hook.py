"""Compiles the translations for wheels, source archives and editable installs."""

import runpy
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class CompileTranslations(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        # The project is not importable while it is being built.
        runpy.run_path(str(Path(__file__).with_name("compiling.py")))["compile_all"]()
        build_data["artifacts"].append("/configurator/locale/**/*.mo")
