"""The few properties of a document's styles that decide whether a text is checked."""

from __future__ import annotations

import re
from typing import Dict

HIDDEN = "hidden"
NO_PROOFING = "no proofing"
NO_LANGUAGE = "no language"
#: Word processors keep a second language for the scripts that they call complex, such as Arabic.
NO_COMPLEX_LANGUAGE = "no complex language"
#: The code for "no linguistic content".
NO_LANGUAGE_CODE = "zxx"

#: A property that is absent is inherited.
Properties = Dict[str, bool]

_COMPLEX_SCRIPT = re.compile("[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]")
_MOST_ANCESTORS = 50


class Styles:
    """Styles by family and name."""

    def __init__(self) -> None:
        self.defaults: Properties = {}
        #: The style of a paragraph that names none.
        self.usual_paragraph = ""
        self._own: dict[tuple[str, str], Properties] = {}
        self._parents: dict[tuple[str, str], str] = {}
        self._inherited: dict[tuple[str, str], Properties] = {}

    def define(self, family: str, name: str) -> Properties:
        """The new style's own properties, to be filled in."""
        self._inherited.clear()
        self._parents.pop((family, name), None)
        self._own[family, name] = {}
        return self._own[family, name]

    def set_parent(self, family: str, name: str, parent: str) -> None:
        self._parents[family, name] = parent

    def of(self, family: str, name: str) -> Properties:
        key = family, name
        if key not in self._inherited:
            properties: Properties = {}
            for _ in range(_MOST_ANCESTORS):
                properties = {**self._own.get((family, name), {}), **properties}
                if (family, name) not in self._parents:
                    break
                name = self._parents[family, name]
            self._inherited[key] = properties
        return self._inherited[key]

    def of_paragraph(self, name: str | None) -> Properties:
        # A document's second language is often "none" merely because nobody chose one.
        defaults = {
            key: value for key, value in self.defaults.items() if not (key == NO_COMPLEX_LANGUAGE and value)
        }
        return {**defaults, **self.of("paragraph", name or self.usual_paragraph)}


def is_unproofed(properties: Properties, text: str) -> bool:
    if properties.get(NO_PROOFING):
        return True
    if NO_COMPLEX_LANGUAGE in properties and _COMPLEX_SCRIPT.search(text):
        return properties[NO_COMPLEX_LANGUAGE]
    return properties.get(NO_LANGUAGE, False) and not text.isspace()
