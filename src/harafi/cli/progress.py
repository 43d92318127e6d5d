"""The progress bar, which appears on a terminal once the work has taken a while."""

from __future__ import annotations

import os

from tqdm import tqdm

from harafi.cli.report import printable

SHOWN_AFTER_SECONDS = 1

# Its watchdog thread is of no use with `miniters=0`, and warns when there is no memory to start it.
tqdm.monitor_interval = 0


class Progress:
    """One bar for any number of files."""

    def __init__(self, file_count: int = 1) -> None:
        self._bar = tqdm(
            total=file_count,
            bar_format="{desc}: {percentage:3.0f}%|{bar}| {remaining} left",
            delay=SHOWN_AFTER_SECONDS,
            miniters=0,
            leave=False,
            disable=None,
        )

    def start_file(self, path: str, done: int = 0) -> None:
        self._bar.set_description_str(printable(os.path.basename(path)), refresh=False)
        self._bar.n = done
        self.advance(0)

    def advance(self, share: float) -> None:
        # Rounding can take the sum of the shares just over the total, and the bar would then warn.
        self._bar.update(min(share, (self._bar.total or 0) - self._bar.n))

    def clear(self) -> None:
        self._bar.clear()

    def close(self) -> None:
        self._bar.close()
