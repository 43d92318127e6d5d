"""Measures the tagger and the converter on a corpus folder's dev/ files."""

from __future__ import annotations

from collections import Counter
from pathlib import Path
from typing import Iterator, NamedTuple

from harafi.builder.french.hunspell import read_entries
from harafi.builder.french.treebank import TaggedSentence, parts_of_speech, read_text, read_treebank
from harafi.engine.french.letters import plain
from harafi.engine.french.lexicon import ALWAYS
from harafi.engine.text.tokens import tokenise
from harafi.errors import HarafiError
from harafi.french import Rectification, data, rectifications, rectify

PAIR_FILES = ("words-1990.tsv", "recto-verso.tsv")
TREEBANK = "ud-gsd.conllu"


class Share(NamedTuple):
    """A count out of a total, which prints as a percentage."""

    part: int
    whole: int

    def __str__(self) -> str:
        return f"{100 * self.part / max(self.whole, 1):.1f}% ({self.part} of {self.whole})"


class Disagreement(NamedTuple):
    """An old spelling that a reference and Harafi convert differently."""

    kind: str
    old: str
    theirs: str
    ours: str


class Referee:
    """The forms of the two Hunspell dictionaries. A hyphenated word counts only if it is listed whole."""

    def __init__(self, classical: Path, revised: Path) -> None:
        self._classical, self._revised = (
            {form for entry in read_entries(package) for form in entry.forms}
            for package in (classical, revised)
        )

    def both_accept(self, word: str) -> bool:
        return _is_in(word, self._classical) and _is_in(word, self._revised)

    def kind(self, old: str, theirs: str, ours: str) -> str:
        """Who changed the text, and whose words the revised dictionary has."""
        who = "only they change" if ours == old else "only we change" if theirs == old else "both change"
        their_words, our_words = ({token.text for token in tokenise(text)} for text in (theirs, ours))
        has_ours, has_theirs = (
            all(_is_in(word, self._revised) for word in words)
            for words in (our_words - their_words, their_words - our_words)
        )
        accepted = ("both" if has_theirs else "ours") if has_ours else "theirs" if has_theirs else "neither"
        return f"{who}; the revised dictionary has {accepted}"


def _is_in(word: str, forms: set[str]) -> bool:
    return plain(word) in forms or plain(word).lower() in forms


def tagging(sentences: list[TaggedSentence]) -> Share:
    """Parts of speech right. Du counts as its two words, and both are wrong if it is taken for one."""
    tagger = data.load().tagger
    right = total = 0
    for sentence in sentences:
        for expected, given in zip(sentence.tags, tagger.tag(sentence.words)):
            wanted, found = parts_of_speech(expected), parts_of_speech(given)
            right += sum(map(str.__eq__, wanted, found)) if len(wanted) == len(found) else 0
            total += len(wanted)
    return Share(right, total)


def agreement(path: Path, referee: Referee) -> tuple[Share, list[Disagreement]]:
    pairs = [line.split("\t") for line in read_text(path).splitlines() if line.strip()]
    if any(len(pair) != 2 for pair in pairs):
        raise HarafiError(f"{path}: each line needs the old spelling, a tab and the new one")
    answers = ((old, theirs, rectify(old)) for old, theirs in pairs)
    found = [Disagreement(referee.kind(*answer), *answer) for answer in answers if answer[1] != answer[2]]
    return Share(len(pairs) - len(found), len(pairs)), found


def changed_accepted_words(sentences: list[TaggedSentence], referee: Referee) -> list[Rectification]:
    changes = (change for sentence in sentences for change in rectifications(sentence.text))
    return [change for change in changes if all(map(referee.both_accept, change.old.split()))]


def needs_context(change: Rectification) -> bool:
    """False if the lexicon changes this word wherever it stands."""
    old = plain(change.old).lower()
    return " " in old or all(other.when != ALWAYS for other in data.load().changes.get(old))


def report(corpus: Path, classical: Path, revised: Path, details: bool) -> Iterator[str]:
    dev = corpus / "dev"
    sentences = list(read_treebank(dev / TREEBANK))
    referee = Referee(classical, revised)
    yield f"{TREEBANK}: tags right {tagging(sentences)}"
    changed = changed_accepted_words(sentences, referee)
    by_context = sum(map(needs_context, changed))
    yield (
        f"{TREEBANK}: words that both dictionaries accept: "
        f"{by_context} changed by a context rule, {len(changed) - by_context} otherwise"
    )
    if details:
        yield from (f"      {change.old}\t{change.text}\t{change.rule}" for change in changed)
    for name in PAIR_FILES:
        share, found = agreement(dev / name, referee)
        yield f"{name}: agreement {share}"
        for kind, count in Counter(item.kind for item in found).most_common():
            yield f"{count:5} {kind}"
            if details:
                yield from ("      " + "\t".join(item[1:]) for item in found if item.kind == kind)
