"""The beginning of a document, with the languages that it is marked in."""

from __future__ import annotations

from collections import Counter
from itertools import islice
from typing import Any, NamedTuple

from ..documents import flat_paragraphs
from ..locales import locale_of, registration_of, tag_of

MOST_PARAGRAPHS = 100
MOST_CHARACTERS = 10_000
NO_LANGUAGE = "zxx"


class Sample(NamedTuple):
    """The opening text of a document, and how much of it is marked in each language."""

    text: str
    #: How many characters each language tag has.
    lengths: Counter[str]
    #: Whether the document goes on past the sample.
    full: bool

    @property
    def main_tag(self) -> str:
        return self.lengths.most_common(1)[0][0] if self.lengths else ""

    def is_mostly_marked(self, code: str | None = None) -> bool:
        """As the language with this code, or as any of ours. Text that is not to be checked counts too."""
        marked = 0
        for tag, length in self.lengths.items():
            registration = registration_of(locale_of(tag))
            if tag == NO_LANGUAGE or (registration is not None and code in (None, registration.code)):
                marked += length
        return 2 * marked >= sum(self.lengths.values())


def sample_of(document: Any) -> Sample:
    lines: list[str] = []
    lengths: Counter[str] = Counter()
    room = MOST_CHARACTERS
    for paragraph in islice(flat_paragraphs(document), MOST_PARAGRAPHS):
        text = paragraph.getText()[:room]
        lines.append(text)
        if text.strip():
            lengths[tag_of(paragraph.getPrimaryLanguageOfText(0, len(text)))] += len(text)
        room -= len(text)
        if room <= 0:
            break
    return Sample("\n".join(lines), lengths, room <= 0 or len(lines) == MOST_PARAGRAPHS)
