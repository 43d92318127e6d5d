"""Why a word is accepted, or why not."""

from __future__ import annotations

import math
from typing import Iterator

from harafi.checker import Checker
from harafi.cli.report import UNSURE_OFFER
from harafi.engine.lexicon.costs import UNITS_PER_NAT
from harafi.engine.lexicon.lexicon import FORBIDDEN
from harafi.engine.text.casing import Case
from harafi.findings import NO_MARK, RED


def _listing(checker: Checker, key: str) -> Iterator[str]:
    dictionary = checker.dictionary
    entry = dictionary.lexicon.entry(key)
    origins = dictionary.origins(key)
    yield from origins
    if not origins and entry and entry.case == FORBIDDEN:
        yield "refused: the evidence shows it to be a slip for another word"
    if entry is None or entry.case == FORBIDDEN or entry.id < 0:
        return
    if entry.case != Case.LOWER:
        yield f"a name, written {dictionary.lexicon.spelling(key)}"
    bits = dictionary.lexicon.compiled.sources[entry.id]
    sources = [source.name for number, source in enumerate(checker.info.sources) if bits >> number & 1]
    described = checker.info.data["sources"]["source"]
    if sources and all("lends" in source for number, source in enumerate(described) if bits >> number & 1):
        yield f"a loan that no source attests, respelt by the rules of loans.toml from: {'; '.join(sources)}"
    elif sources:
        yield f"sources, with their slips for it counted: {'; '.join(sources)}"
        yield f"frequency: about {1e6 * math.exp(-entry.cost / UNITS_PER_NAT):,.1f} in a million words"
    elif origins:
        yield "in no source's text"
    elif checker.info.data["sources"].get("builder", {}).get("variants"):
        yield "in no source's text: the `variants` of sources.toml make it of a word that is"


def _analyses(checker: Checker, key: str) -> Iterator[str]:
    analyser = checker.dictionary.analyser
    classes = checker.info.data["affixes"]["classes"]
    deepest_first = sorted(analyser.analyses(key), key=lambda analysis: len(analysis.stem))
    for analysis in deepest_first:
        if analysis.stem != key:
            gloss = classes[analysis.affix_class].get("gloss")
            kind = analysis.affix_class + (f": {gloss}" if gloss else "")
            yield f"analysis: {' + '.join(analyser.morphs(key, analysis))} ({kind})"
            yield from (f"its stem: {origin}" for origin in checker.dictionary.origins(analysis.stem))


def explain(checker: Checker, word: str, before: str = "", after: str = "") -> list[str]:
    """Whether the word is accepted, then one line for each reason. `before` and `after` are its sentence."""
    speller = checker.dictionary.speller
    reading = speller.read(word.rstrip("."))
    failure = checker.failure(word)
    lines = [f"{word}: {'not accepted' if failure else 'accepted'}"]
    if failure:
        lines.append(f"rule {failure.rule}: {failure.message}")
    elif reading.deferred_to:
        rule = speller.deferred_rule(reading)
        lines.append(f"only by itself: in a text, the proofreader's rule {rule} marks it")
    elif reading.failure:
        lines.append("a number, an address or punctuation, which is not checked")
    verdict = checker.verdict(word, before=before, after=after)
    if verdict:
        mark = "no mark" if verdict.mark == NO_MARK else verdict.mark
        lines.append(f"verdict: {mark} ({verdict.reason}): {verdict.message}")
    lines += _listing(checker, reading.key)
    if reading.is_word:
        lines += dict.fromkeys(_analyses(checker, reading.key))
        if speller.look_up(reading.key) is None:
            lines.append(f"a compound of accepted words: {' + '.join(reading.key.split('-'))}")
    suggestions = checker.suggest(word, before=before, after=after) if failure or reading.deferred_to else []
    if suggestions:
        offer = UNSURE_OFFER if verdict and verdict.mark != RED else "suggestions"
        lines.append(f"{offer}: {', '.join(suggestions)}")
    return lines
