"""Reads tagged sentences as the tagger meets them: du is one word, tagged ADP+DET."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Iterator, NamedTuple

import conllu

from harafi.engine.french.letters import plain
from harafi.engine.french.sentences import opens
from harafi.errors import HarafiError

_VERB_FORMS = {"Inf": "infinitive", "Ger": "gerund", "Part": "participle"}


class TaggedSentence(NamedTuple):
    """A sentence of a treebank, with its tags."""

    text: str
    words: list[tuple[str, bool]]
    tags: list[str]


def read_treebank(path: Path) -> Iterator[TaggedSentence]:
    for sentence in conllu.parse(read_text(path)):
        words: list[tuple[str, bool]] = []
        tags: list[list[str]] = []
        contraction_end = 0
        for token in sentence:
            number = token["id"]
            if isinstance(number, tuple) and number[1] != "-":
                continue
            if isinstance(number, tuple) or number > contraction_end:
                is_initial = not words or (opens(words[-1][0]) and words[-1][0] != ".")
                words.append((plain(token["form"]), is_initial))
                tags.append([])
            if isinstance(number, tuple):
                contraction_end = number[2]
            else:
                tags[-1].append(_tag(token))
        yield TaggedSentence(sentence.metadata.get("text", ""), words, ["+".join(parts) for parts in tags])


def read_text(path: Path) -> str:
    try:
        return path.read_text(encoding="utf-8-sig")
    except (OSError, UnicodeError) as error:
        raise HarafiError(f"{path}: cannot be read ({getattr(error, 'strerror', None) or error})") from error


def parts_of_speech(tag: str) -> list[str]:
    return [part.partition(":")[0] for part in tag.split("+")]


def _tag(token: Any) -> str:
    """The part of speech, with the details that the rules need or that help to predict the next tag."""
    upos: str = token["upos"]
    features = token["feats"] or {}
    if upos == "PRON" and features.get("PronType") == "Rel":
        return "PRON:relative"
    if upos == "PRON" and token["id"] < (token["head"] or 0):
        if token["deprel"].startswith(("nsubj", "expl:subj")):
            return "PRON:inverted" if token["form"].startswith("-") else "PRON:subject"
        if token["deprel"].startswith(("obj", "iobj", "expl")):
            return "PRON:object"
    if upos not in ("VERB", "AUX"):
        return upos
    form = _VERB_FORMS.get(features.get("VerbForm", ""), "finite")
    if form == "participle" and features.get("Tense") == "Pres":
        form = "gerund"
    if upos == "AUX" and form == "finite":
        return f"AUX:{'avoir' if token['lemma'] == 'avoir' else form}"
    return f"{upos}:{form}"
