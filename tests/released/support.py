"""Finds the command and the stored files, without naming any of Harafi's internal modules."""

import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
STORED = Path(__file__).resolve().parent / "stored"

# What pip makes the `harafi` command from.
MODULE, FUNCTION = re.search(
    r'^harafi = "([\w.]+):(\w+)"$', (ROOT / "pyproject.toml").read_text(encoding="utf-8"), re.MULTILINE
).groups()
COMMAND = [sys.executable, "-c", f"import sys, {MODULE}; sys.exit({MODULE}.{FUNCTION}())"]

# Examples from the released manual. PLAIN is HAUSA as a keyboard without hooks types it.
PLAIN = "Kungiyar ta samu kudi"
HAUSA = "Ƙungiyar ta samu kuɗi"
MISSPELT = "Sun kafa kungiya a garin."
REPEATED = "Mun gode gode muku."
ENGLISH = "The children go to school every day so that they can learn to read."
