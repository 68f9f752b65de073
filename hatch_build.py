"""Compiles the catalogues of translations whenever the package is built or installed."""

import runpy
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

LANGUAGE = "salatcli/language"


class CompileCatalogues(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        folder = Path(self.root, LANGUAGE)
        # By path, because importing the package would need its dependencies.
        compiler = runpy.run_path(str(folder / "compiler.py"))
        for source in sorted(folder.glob("catalogues/*.po")):
            compiled, mistakes = compiler["compile_po"](str(source))
            if mistakes:
                raise ValueError("\n".join(mistakes))
            compiler["save_mo"](str(source), compiled)
            build_data["artifacts"].append(f"/{LANGUAGE}/catalogues/{source.stem}.mo")
