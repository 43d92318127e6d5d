"""Where a sentence ends."""

from __future__ import annotations

import re

#: The marks after which a new sentence starts, unless the word before is an abbreviation.
STOPS = ".!?؟"
#: An ellipsis is a place to cut a text, but the sentence may go on after it, so it asks for no capital.
END_MARKS = STOPS + "…"

#: A place to cut a text: a mark and the spaces after it.
SENTENCE_GAP = re.compile(rf"[{END_MARKS}]\s+")
_FINAL_STOP = re.compile(rf"[{STOPS}][\"”’»)]?\s*$")
#: Code points. Reading only the end of a text keeps the cost the same for any length.
_TAIL = 10


def separates_sentences(gap: str) -> bool:
    """Whether what lies between two words is a stop and spaces, and nothing else."""
    return SENTENCE_GAP.fullmatch(gap) is not None and gap[0] in STOPS


def ends_a_sentence(text: str) -> bool:
    """Whether the text ends with a stop, or with a stop and a closing mark."""
    return _FINAL_STOP.search(text[-_TAIL:]) is not None
