"""Finds the changes, and makes those that are ticked. Both are generators, so that they can be cancelled."""

from __future__ import annotations

from itertools import groupby
from operator import attrgetter
from typing import Any, Callable, Generator, NamedTuple

import harafi
from harafi import Checker, Document

from ... import documents, personal
from ...locales import locale_of
from ...marks import attribute_of
from ...writer import paragraphs
from ...writer.editing import apply_edits
from ...writer.edits import letter_edits
from ...writer.paragraphs import Paragraph
from ..invocation import Invocation, Refusal
from ..rewrite import checker_of, require_text, runs_by_language, unmarked_message
from .proposals import Proposal, pieces

#: Yields how much is done, from 0 to 1.
Progress = Generator[float, None, None]
# The part of the search's time that goes on reading the document.
_READING = 0.2


class _Text(NamedTuple):
    """A paragraph as one checker sees it: all is context, and only some stretches may change."""

    number: int
    text: str
    checker: Checker
    changeable: list[tuple[int, int]]


def _stretches(paragraph: Paragraph, runs: set[int]) -> list[tuple[int, int]]:
    stretches: list[tuple[int, int]] = []
    for index in sorted(runs):
        start = stretches.pop()[0] if index - 1 in runs else paragraph.starts[index]
        stretches.append((start, paragraph.starts[index] + len(paragraph.runs[index].text)))
    return stretches


class Work:
    """One run of Correct Text, on the selection or the whole document."""

    def __init__(self, invocation: Invocation) -> None:
        self._invocation = invocation
        self._is_selection = bool(invocation.selection())
        self._stories = invocation.selection_or_document()
        self._memory = documents.memory_of(invocation.context, invocation.document)
        self._vocabularies: dict[str, Document] = {}
        self.proposals: list[Proposal] = []
        self.changed = 0

    def _vocabulary(self, checker: Checker) -> Document:
        if checker.tag not in self._vocabularies:
            vocabulary = self._vocabularies[checker.tag] = checker.new_document()
            if self._is_selection:
                vocabulary.add(documents.beginning_of(self._invocation.document))
            if self._memory:
                self._memory.picks.teach(checker.tag, vocabulary)
        return self._vocabularies[checker.tag]

    def _read(self, texts: list[_Text]) -> Progress:
        languages = harafi.languages()
        attributes = sorted(set(map(attribute_of, languages)))
        total = sum(len(story.passages) for story in self._stories)
        protection: set[bool] = set()
        for number, paragraph in enumerate(paragraphs.read(self._stories)):
            yield _READING * number / total
            if not paragraph.text.strip():
                continue
            protection.add(paragraph.protected)
            for attribute, locale, runs in runs_by_language(paragraph, attributes):
                if checker := checker_of(self._invocation, attribute, locale):
                    texts.append(_Text(number, paragraph.text, checker, _stretches(paragraph, runs)))
                    for _, piece in pieces(paragraph.text):
                        self._vocabulary(checker).add(piece)
                        yield _READING * number / total
        require_text(self._invocation, protection)
        if not texts:
            raise Refusal(unmarked_message(self._invocation, languages))

    def search(self, limit: int | None = None) -> Progress:
        """Fills `proposals`, in order and never overlapping."""
        texts: list[_Text] = []
        yield from self._read(texts)
        accepts: dict[str, Callable[[str], bool]] = {
            tag: personal.personal_words(self._invocation.context, locale_of(tag))
            for tag in self._vocabularies
        }
        found: list[Proposal] = []
        done, total = 0, sum(len(each.text) for each in texts)
        for number, text, checker, changeable in texts:
            if limit is not None and len(found) >= limit:
                break
            context: dict[str, Any] = {"accepts": accepts[checker.tag], "document": self._vocabulary(checker)}
            for offset, piece in pieces(text):
                if any(start < offset + len(piece) and offset < end for start, end in changeable):
                    for change in checker.corrections(piece, unsure=True, **context):
                        change = change._replace(start=offset + change.start, end=offset + change.end)
                        if any(start <= change.start and change.end <= end for start, end in changeable):
                            found.append(Proposal(number, text, checker.tag, change))
                done += len(piece)
                yield _READING + (1 - _READING) * done / total
        # Two languages of one paragraph, one for each script, might both claim a word.
        for proposal in sorted(found, key=attrgetter("paragraph", "start")):
            last = self.proposals[-1] if self.proposals else None
            if last is None or (last.paragraph, last.end) <= (proposal.paragraph, proposal.start):
                self.proposals.append(proposal)
        self.proposals = self.proposals[:limit]

    def apply(self) -> Progress:
        """Makes the ticked changes as one Undo. If it is closed before its end, it takes them back."""
        invocation, ticked = self._invocation, [each for each in self.proposals if each.is_ticked]
        waiting = {number: list(group) for number, group in groupby(ticked, attrgetter("paragraph"))}
        try:
            with invocation.one_step(invocation.label("menu.correct").rstrip("…")):
                # Read again: to keep hold of a long document's runs would slow every edit down.
                for number, paragraph in enumerate(paragraphs.read(self._stories)):
                    if not waiting:
                        break
                    yield self.changed / len(ticked)
                    self._change(paragraph, waiting.pop(number, []))
        except GeneratorExit:
            if self.changed:
                invocation.document.getUndoManager().undo()
                invocation.document.getUndoManager().clearRedo()
            raise
        for proposal in ticked:
            if proposal.is_picked and self._memory:
                self._memory.remember_pick(proposal.tag, proposal.typed, proposal.chosen)

    def _change(self, paragraph: Paragraph, proposals: list[Proposal]) -> None:
        # A macro, or the writer in another window, may have changed the paragraph meanwhile.
        if proposals and proposals[0].paragraph_text == paragraph.text and not paragraph.protected:
            edits = [edit for each in proposals for edit in letter_edits(paragraph.text, each.replacement())]
            apply_edits(self._invocation.document, paragraph, edits)
            self.changed += len(proposals)
