"""The Flask application: its routes, its guards and its errors."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING, Collection, Iterable
from urllib.parse import urlsplit

from flask import Flask, Response, jsonify, request
from werkzeug.exceptions import Forbidden, HTTPException, RequestEntityTooLarge

from harafi.errors import DictionaryError, HarafiError
from harafi.server import editor, french, languagetool
from harafi.server.inputs import BODY_BYTES
from harafi.server.streaming import FAILED, log_failure

if TYPE_CHECKING:
    from _typeshed.wsgi import StartResponse, WSGIApplication, WSGIEnvironment

_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
}


def create_app(
    hosts: Collection[str] | None = None, origins: Collection[str] = (), *, strict: bool = False
) -> Flask:
    """`hosts` are the names to answer to (None for any); `origins` are the sites that may call the APIs.

    `strict` is for the LanguageTool requests that do not say.
    """
    app = Flask(__name__)
    app.config.update(MAX_CONTENT_LENGTH=BODY_BYTES, MAX_FORM_MEMORY_SIZE=BODY_BYTES, STRICT=strict)
    for routes in (editor.routes, french.routes):
        app.register_blueprint(routes)
    for name, prefix in languagetool.PREFIXES.items():
        app.register_blueprint(languagetool.routes, name=name, url_prefix=prefix)
    app.wsgi_app = _with_single_slashes(app.wsgi_app)  # type: ignore[assignment]

    @app.before_request
    def refuse_other_names() -> None:
        # Against DNS rebinding: a site could point its own name at this machine, and pass for the editor.
        if hosts is not None and urlsplit(f"//{request.host}").hostname not in hosts:
            raise Forbidden("This server answers only to localhost.")

    @app.after_request
    def add_headers(response: Response) -> Response:
        response.headers.update(_HEADERS)
        response.headers.setdefault("Cache-Control", "no-store")
        if request.origin and (request.origin in origins or "*" in origins):
            response.headers["Access-Control-Allow-Origin"] = request.origin
            response.headers["Access-Control-Allow-Headers"] = "Content-Type"
            response.vary.add("Origin")
        return response

    @app.errorhandler(Exception)
    def report(error: Exception) -> Response:
        if (
            isinstance(error, RequestEntityTooLarge)
            and error.description == RequestEntityTooLarge.description
        ):
            return _error(413, f"The request is over the limit of {BODY_BYTES // 2**20} MB.")
        if isinstance(error, HTTPException):
            return _error(error.code or 500, error.description or error.name)
        if isinstance(error, HarafiError):
            return _error(503 if isinstance(error, DictionaryError) else 400, str(error))
        log_failure(error)
        return _error(500, FAILED)

    return app


def _with_single_slashes(application: WSGIApplication) -> WSGIApplication:
    """A plug-in may add /v2 to an address that ends in a slash. Flask would redirect, and not all follow."""

    def serve(environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        environ["PATH_INFO"] = re.sub("//+", "/", environ.get("PATH_INFO", ""))
        return application(environ, start_response)

    return serve


def _error(status: int, message: str) -> Response:
    # LanguageTool's clients take any JSON for a result, and show a plain answer as an error.
    is_languagetool = request.path.startswith(
        tuple(f"{prefix}/" for prefix in languagetool.PREFIXES.values())
    )
    body = f"Error: {message}\n".encode(errors="backslashreplace")
    response = Response(body, mimetype="text/plain") if is_languagetool else jsonify(error=message)
    response.status_code = status
    return response
