"""Compiles the catalogues of translations whenever the package is built or installed."""

import runpy
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

LANGUAGE = "salatcli/language"
WITH_BABEL = "tools/translations/compiling.py"


class CompileCatalogues(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        folder = Path(self.root, LANGUAGE)
        # By path, because importing the package would need its dependencies.
        compiler = runpy.run_path(str(folder / "compiler.py"))
        babel_mo = runpy.run_path(str(Path(self.root, WITH_BABEL)))["babel_mo"]
        for source in sorted(folder.glob("catalogues/*.po")):
            # Babel passes over a lost quotation mark or a changed field in silence.
            if mistakes := compiler["compile_po"](str(source))[1]:
                raise ValueError("\n".join(mistakes))
            compiler["save_mo"](str(source), babel_mo(compiler["po_text"](str(source))))
            build_data["artifacts"].append(f"/{LANGUAGE}/catalogues/{source.stem}.mo")
