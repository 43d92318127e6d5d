"""`harafi new-language`."""

from __future__ import annotations

import os
import shlex
from pathlib import Path

import click

from harafi import catalog
from harafi.builder.scaffold.alphabet import read_letters
from harafi.builder.scaffold.folder import Description, refuse_existing, standard_tag, write_folder
from harafi.builder.scaffold.vocabulary import LARGE_TEXT, Vocabulary
from harafi.builder.scaffold.word_lists import read_word_list
from harafi.errors import HarafiError
from harafi.formats.source import read_file


def _note(remark: str) -> None:
    click.echo(remark, err=True)


def _default_output() -> Path:
    roots = [Path(root) for root in os.environ.get("HARAFI_PATH", "").split(os.pathsep) if root]
    return next((root for root in roots if not (root / catalog.DEFINITION).is_file()), Path("dictionaries"))


def _letters(alphabet: str | None, alphabet_file: str | None, encoding: str | None) -> str:
    if alphabet_file and not alphabet:
        return read_letters(read_file(alphabet_file, encoding).prose)
    if alphabet is None or alphabet_file:
        raise click.UsageError("Give either --alphabet or --alphabet-file.")
    if "." in alphabet and os.path.isfile(alphabet):
        raise click.UsageError(f"{alphabet} is a file: give it as --alphabet-file.")
    return read_letters(alphabet)


@click.command("new-language")
@click.argument("tag")
@click.option("--name", help="The language's name in English. [default: its tag]")
@click.option("--alphabet", metavar="LETTERS", help='Every letter, as in "a b c d e ɛ".')
@click.option("--alphabet-file", metavar="FILE", help="The same, from a file.")
@click.option("--words", "lists", multiple=True, metavar="FILE", help="A word list. Repeatable.")
@click.option("--text", "texts", multiple=True, metavar="FILE", help="Well-spelt text. Repeatable.")
@click.option(
    "--min-count",
    type=click.IntRange(1),
    help=f"How often the text must have a word. [default: 1, or 2 in over {LARGE_TEXT:,} words]",
)
@click.option("--credit", default="", help="Who made the list or wrote the text.")
@click.option("--licence", default="", help="Under what licence.")
@click.option("--encoding", help="The files' encoding, where it cannot be detected.")
@click.option(
    "--output",
    metavar="DIR",
    type=click.Path(file_okay=False, path_type=Path),
    default=_default_output,
    help="Where the folder goes. [default: the first folder of HARAFI_PATH, or dictionaries]",
)
def command(
    tag: str,
    name: str | None,
    alphabet: str | None,
    alphabet_file: str | None,
    lists: tuple[str, ...],
    texts: tuple[str, ...],
    min_count: int | None,
    credit: str,
    licence: str,
    encoding: str | None,
    output: Path,
) -> None:
    """Make a language folder for TAG, such as bm-ML, from an alphabet and a word list or some text."""
    tag = standard_tag(tag)
    folder = output / tag.partition("-")[0]
    refuse_existing(folder)
    letters = _letters(alphabet, alphabet_file, encoding)
    if not lists and not texts:
        raise click.UsageError("Give a word list with --words, or some text with --text.")

    vocabulary = Vocabulary(letters)
    for path in lists:
        vocabulary.add_list(read_word_list(path, read_file(path, encoding).prose, _note))
    for path in texts:
        vocabulary.add_text(read_file(path, encoding).prose)
    words = vocabulary.words(min_count, _note)
    if not words:
        raise HarafiError(f"Found no word of this alphabet in {', '.join(lists + texts)}.")

    hidden = catalog.places().get(folder.name)
    sources = tuple(Path(path).name for path in lists + texts)
    description = Description(tag, name or tag, letters, sources, credit, licence)
    write_folder(folder, description, words, vocabulary.pairs(words))
    click.echo(f"Wrote {folder}, with {len(words):,} words.")
    if catalog.places().get(folder.name) != folder.resolve():
        click.echo(f"So that Harafi finds it: export HARAFI_PATH={shlex.quote(str(output.resolve()))}")
    if hidden:
        _note(f"Only one {folder.name} can be in use, and there is another: {hidden}")
    click.echo(f"Try it with: harafi check --lang {tag} FILE")
