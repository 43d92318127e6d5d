"""`harafi languages`."""

from __future__ import annotations

import click

import harafi
from harafi.engine import messages
from harafi.findings import UNKNOWN_WORD


@click.command()
@click.option("--rules", "with_rules", is_flag=True, help="List each language's rules too.")
def command(with_rules: bool) -> None:
    """List the installed languages and the tags that --lang takes."""
    for language in harafi.languages():
        tags = dict.fromkeys([language.code, *(locale.tag for locale in language.locales)])
        click.echo(f"{language.names['en']} ({language.word_count:,} words): {', '.join(tags)}")
        for rule in language.rules if with_rules else ():
            click.echo(f"    {rule.id}{'' if rule.enabled else ' (off)'}: {rule.titles['en']}")
        if with_rules and not harafi.load(language.code).is_strict:
            click.echo(f"    {UNKNOWN_WORD}: {messages.translations(f'{UNKNOWN_WORD}.title')['en']}")
