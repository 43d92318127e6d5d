"""`harafi serve`."""

from __future__ import annotations

import ipaddress
import logging
import socket
from contextlib import suppress

import click

from harafi.cli.extras import from_extra
from harafi.errors import HarafiError

# LanguageTool's port, where its plug-ins look first.
DEFAULT_PORT = 8081


@click.command()
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=DEFAULT_PORT,
    show_default=True,
    help="0 takes a free one.",
)
@click.option(
    "--allow-origin",
    "origins",
    multiple=True,
    metavar="URL",
    help="A site whose pages may call the APIs. Obsidian is app://obsidian.md.",
)
@click.option("--strict", is_flag=True, help="Make strict checking the default of the LanguageTool API.")
def command(host: str, port: int, origins: tuple[str, ...], strict: bool) -> None:
    """Serve the editor page and a LanguageTool API on this machine."""
    with from_extra("serve"):
        import flask  # noqa: F401
        from waitress.server import create_server
    from harafi.server.app import create_app
    from harafi.server.inputs import BODY_BYTES
    from harafi.server.languagetool import PLUG_IN_BASE

    try:
        listener = socket.create_server(
            (host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET
        )
    except OSError as error:
        raise HarafiError(f"cannot listen on {host}:{port}: {error.strerror}; try --port or --host") from None
    address, port = listener.getsockname()[:2]
    is_local = ipaddress.ip_address(address).is_loopback
    app = create_app(
        {"localhost", "127.0.0.1", "::1", address, host.lower()} if is_local else None,
        [origin.rstrip("/") for origin in origins],
        strict=strict,
    )
    # Waitress's limit is above ours, so that a body a little too large gets our explanation, not its own.
    # Waitress would put large requests and answers in temporary files; text stays in memory.
    largest = 4 * BODY_BYTES
    server = create_server(
        app, sockets=[listener], max_request_body_size=largest, inbuf_overflow=largest, outbuf_overflow=2**30
    )
    # Waitress's log can quote a request's URL, which for a GET holds the user's text.
    logging.getLogger("waitress").setLevel(logging.CRITICAL)
    if not is_local:
        click.echo("Warning: other machines can reach this server, and it has no password or TLS.", err=True)
    name = f"[{address}]" if ":" in address else address
    click.echo(f"The editor is at http://{name}:{port}/ (Ctrl+C stops it)")
    click.echo(f"Give a LanguageTool plug-in the server http://{name}:{port}{PLUG_IN_BASE}/")
    with suppress(KeyboardInterrupt):
        server.run()
