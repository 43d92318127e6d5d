#!/usr/bin/env python3
"""Build, try, install and test Harafi. Run `python3 build.py --help`."""

import sys
from pathlib import Path

if __name__ == "__main__":
    sys.path.insert(0, str(Path(__file__).resolve().parent / "src"))
    from harafi.tools.packaging.commands import main

    sys.exit(main())
