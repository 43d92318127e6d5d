"""Compiles the dictionaries into the wheel, with their credits."""

from __future__ import annotations

import os
import sys
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class DictionariesHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self.scratch = tempfile.TemporaryDirectory(prefix="harafi-wheel-")
        if version == "editable":
            return  # A checkout compiles each dictionary when it is first used.
        sys.path[:0] = [str(Path(self.root, "src")), str(Path(self.root, "extension"))]
        os.environ.pop("HARAFI_PATH", None)
        from harafi_build.bundle import compiled_files, credits_text, select_bundle

        bundle = select_bundle(with_opt_in=True)
        credits_file = Path(self.scratch.name, "CREDITS.txt")
        credits_file.write_bytes(credits_text(bundle).encode())
        for name, path in {**compiled_files(bundle), "data/CREDITS.txt": credits_file}.items():
            build_data["force_include"][str(path)] = f"harafi/{name}"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self.scratch.cleanup()
