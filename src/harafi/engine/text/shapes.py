"""Characters that are only a typesetter's shapes of letters, as text copied from a PDF has them."""

from __future__ import annotations

import unicodedata
from itertools import chain

#: Latin ligatures, and the two blocks of Arabic presentation forms.
_BLOCKS = (range(0xFB00, 0xFB07), range(0xFB50, 0xFDFC), range(0xFE70, 0xFEFD))


def _letters(shape: str) -> str:
    """A vowel sign by itself comes apart as a space and the sign. A whole phrase, as ﷺ, is no word's part."""
    letters = unicodedata.normalize("NFKC", shape).lstrip(" ")
    return "" if " " in letters else letters


#: Shape -> its letters: `ﬁ` -> `fi`.
SHAPES = {shape: _letters(shape) for shape in map(chr, chain(*_BLOCKS)) if unicodedata.decomposition(shape)}
_UNSHAPE = str.maketrans(SHAPES)


def unshaped(word: str) -> str:
    return word.translate(_UNSHAPE)
