#!/usr/bin/env python3
"""Build, try, install and test Harafi. Run `python3 build.py --help`."""

import sys
from pathlib import Path

if __name__ == "__main__":
    root = Path(__file__).resolve().parent
    sys.path[:0] = [str(root / "src"), str(root / "extension")]
    from harafi_build.commands import main

    sys.exit(main())
