"""Rectifies web pages, and marks the changes in them as Recto/Verso did."""

from __future__ import annotations

import pkgutil
from bisect import bisect_right
from functools import lru_cache
from html import escape
from typing import Iterator, Mapping

from harafi.engine.french.sentences import PARAGRAPH_END
from harafi.engine.markup.html import HtmlText, read_html
from harafi.engine.markup.scanner import END_TAG, TEXT, scan
from harafi.findings import Replacement, apply_replacements
from harafi.french import data
from harafi.french.converter import rectifications, replacements
from harafi.french.foreign_passages import foreign_edges
from harafi.french.rectification import Rectification

_TEXT_PAGE = (
    '<!DOCTYPE html>\n<html lang="fr">\n<head>\n<meta charset="utf-8">\n'
    '<meta name="viewport" content="width=device-width, initial-scale=1">\n<title>{title}</title>\n'
    '{assets}\n</head>\n<body>\n<main class="recto_text">{text}</main>\n</body>\n</html>\n'
)
_BEFORE_CHARSET = frozenset({"base", "link", "script", "style", "title"})


def rectify_html(page: str, *, explain: bool = False, ui_language: str = "en") -> str:
    """The page in the 1990 spelling. With `explain`, with its changes marked and explained."""
    visible = read_html(page)
    changes = rectifications(visible.text.replace("\n", PARAGRAPH_END), exceptions=explain)
    if edges := foreign_edges(page):
        changes = [c for c in changes if bisect_right(edges, visible.source_span(c.start, c.end)[0]) % 2 == 0]
    if not explain:
        return visible.rewrite(replacements(changes))
    edits = [edit for change in changes for edit in _mark_in_page(visible, change, ui_language)]
    at = _place_for_assets(page)
    return apply_replacements(page, sorted([Replacement(at, at, _assets(ui_language)), *edits]))


def explain_text(text: str, *, ui_language: str = "en") -> str:
    """A whole page that shows a plain text with its changes marked and explained."""
    pieces = []
    position = 0
    for change in rectifications(text, exceptions=True):
        marked = _mark(text, change.start, change.end, change.edits(), change, ui_language, is_markup=False)
        pieces += [escape(text[position : change.start], quote=False), marked]
        position = change.end
    pieces.append(escape(text[position:], quote=False))
    title = escape(_labels(ui_language)["new"])
    return _TEXT_PAGE.format(title=title, assets=_assets(ui_language), text="".join(pieces))


def _mark_in_page(visible: HtmlText, change: Rectification, ui_language: str) -> Iterator[Replacement]:
    """A word that tags cut gets a mark on each piece, so the page's own nesting stays right."""
    source = visible.source
    edits = list(visible.source_edits(replacements([change])))
    if not visible.allows_elements(change.start):
        yield from edits
        return
    if change.exception:
        kept = [run for edit in change.edits() for run in visible.source_runs(edit.start, edit.end)]
        edits = [Replacement(start, end, source[start:end]) for start, end in kept]
    for start, end in visible.source_runs(change.start, change.end):
        inside = [edit for edit in edits if start <= edit.start and edit.end <= end]
        edits = [edit for edit in edits if edit not in inside]
        yield Replacement(start, end, _mark(source, start, end, inside, change, ui_language, is_markup=True))
    # What is left is white space that the browser does not show.
    yield from edits


def _mark(
    source: str,
    start: int,
    end: int,
    edits: list[Replacement],
    change: Rectification,
    ui_language: str,
    *,
    is_markup: bool,
) -> str:
    def written(text: str) -> str:
        return text if is_markup else escape(text, quote=False)

    number = data.load().definition["rules"][change.rule]["number"]
    kind = "recto_ex" if change.exception else "recto"
    pieces = [f'<span class="{kind}" title="{_attribute(change.explanation(ui_language))}">']
    for first, last, new in _joined(edits):
        old = written(source[first:last]).replace('"', "&quot;")
        pieces += [written(source[start:first]), f'<span class="rule{number}" data-old="{old}">']
        pieces += [written(new), "</span>"]
        start = last
    return "".join([*pieces, written(source[start:end]), "</span>"])


def _joined(edits: list[Replacement]) -> list[Replacement]:
    joined: list[Replacement] = []
    for edit in edits:
        if joined and joined[-1].end == edit.start:
            before = joined.pop()
            edit = Replacement(before.start, edit.end, before.text + edit.text)
        joined.append(edit)
    return joined


def _attribute(text: str) -> str:
    """In ASCII, to suit a page in any encoding."""
    return escape(text).encode("ascii", "xmlcharrefreplace").decode()


def _place_for_assets(page: str) -> int:
    """Where to put the style and script: after the doctype and charset, before any unclosed element."""
    place = None
    for part in scan(page):
        is_blank = part.kind == TEXT and not page[part.start : part.end].strip("\ufeff \t\r\n\f")
        if place is None and not is_blank:
            place = part.start
        if part.name == "meta" or (part.name in ("html", "head") and part.kind != END_TAG):
            place = part.end
        elif not is_blank and part.name not in _BEFORE_CHARSET:
            break
    return place or 0


def _labels(ui_language: str) -> Mapping[str, str]:
    labels = data.load().definition["labels"]
    return {name: data.translated(texts, ui_language) for name, texts in labels.items()}


def _assets(ui_language: str) -> str:
    labels = "".join(f' data-{name}="{_attribute(text)}"' for name, text in _labels(ui_language).items())
    return f"<style>{_resource('explain.css')}</style><script{labels}>{_resource('explain.js')}</script>"


@lru_cache(maxsize=None)
def _resource(name: str) -> str:
    return (pkgutil.get_data(__name__.rpartition(".")[0], name) or b"").decode("ascii")
