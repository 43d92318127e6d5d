"""Letters whose spelling starts with a sign that programs take for punctuation.

Hausa may write the letter `ƴ` as `’y`. Writer cuts the sign off the start of a word, so of `’yan` the spell
checker is shown only `yan`, and only the proofreader sees the whole. `[alphabet.digraphs]` lists such
letters; for a language that lists none, nothing here applies.
"""

from __future__ import annotations

from harafi.engine.text.orthography import Orthography


class LeadingSigns:
    """Goes between a word as it is written and the word as it arrives without its sign."""

    def __init__(self, orthography: Orthography) -> None:
        self._orthography = orthography
        self._signs = tuple(dict.fromkeys(digraph[0] for digraph in orthography.digraphs.values()))

    def put_back(self, word: str) -> str | None:
        """The word that this may be the rest of, as the lexicon spells it: `ƴan` for `yan`."""
        for sign in self._signs:
            whole = self._orthography.join_digraphs(sign + word)
            if whole[0] != sign and len(whole) > 1:
                return whole
        return None

    def cut_off(self, typed: str) -> str:
        """What arrives of a word: `yan` of `’yan`. A sign that Unicode counts as a letter, as `ʼ`, stays."""
        first = typed[:1]
        return typed[1:] if not first.isalpha() and self._orthography.tidy(first) in self._signs else typed
