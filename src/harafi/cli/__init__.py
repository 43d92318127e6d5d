"""The `harafi` command: finds the subcommands in `commands`, and turns errors into messages and a status."""

from __future__ import annotations

import importlib
import io
import pkgutil
import sys
from typing import Any

import click

from harafi.cli import commands
from harafi.cli.conditions import OUT_OF_MEMORY, is_out_of_memory, restart_in_utf8
from harafi.errors import HarafiError

#: The exit status of any error. 1 is kept for a check that has findings.
COULD_NOT_CHECK = 2


class CommandError(click.ClickException):
    """A `HarafiError` as click shows it: a message with no traceback."""

    exit_code = COULD_NOT_CHECK


class LazyCommands(click.Group):
    """Imports a command only when it runs, so that `check` does not pay for the web server."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(module.name.replace("_", "-") for module in pkgutil.iter_modules(commands.__path__))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        module = importlib.import_module(f"{commands.__name__}.{cmd_name.replace('-', '_')}")
        command: click.Command = module.command
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except HarafiError as error:
            raise CommandError(str(error)) from error
        except (MemoryError, OSError, ImportError) as error:
            if not is_out_of_memory(error):
                raise
        # Out here the traceback, and the memory that its frames held, are free again.
        raise CommandError(OUT_OF_MEMORY)


@click.group(cls=LazyCommands)
@click.version_option(package_name="harafi")
def cli() -> None:
    """Check and correct Hausa, Wolof, Amazigh and Arabic spelling."""


def main() -> None:
    restart_in_utf8()
    # A legacy console encoding has no ƙ or ⵣ.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    cli()
