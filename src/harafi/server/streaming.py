"""Answers that arrive piece by piece, so that the page can show progress and stop the work."""

from __future__ import annotations

import json
import traceback
from typing import Any, Iterable, Iterator

from flask import Response, current_app, stream_with_context

FAILED = "Harafi failed on this request. The server's output says where."


def log_failure(error: Exception) -> None:
    # An exception's own message may quote the user's text, so only its type and place are logged.
    current_app.logger.error(
        "%s\n%s", type(error).__name__, "".join(traceback.format_tb(error.__traceback__))
    )


def streamed(pieces: Iterable[dict[str, Any]]) -> Response:
    """One JSON object a line. The work is done as they are sent, and ends when the client goes away."""

    def lines() -> Iterator[str]:
        try:
            yield from (json.dumps(piece) + "\n" for piece in pieces)
        except Exception as error:
            # The status has been sent already.
            log_failure(error)
            yield json.dumps({"error": FAILED}) + "\n"

    return Response(stream_with_context(lines()), mimetype="application/x-ndjson")
