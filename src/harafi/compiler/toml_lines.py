"""The line on which each key of a TOML file stands. TOML parsers do not keep this."""

from __future__ import annotations

import json
import re
from collections import Counter, deque
from contextlib import suppress
from typing import Tuple, Union

#: The way to a value, through tables by name and through lists by index: `("source", 2, "key")`.
Keys = Tuple[Union[str, int], ...]

_TOKEN = re.compile(
    r'"""(?:\\.|[^\\])*?"{3,5}' r"|'''.*?'{3,5}" r'|"(?:\\.|[^"\\])*"' r"|'[^']*'|#[^\n]*|[\w-]+|\S",
    re.DOTALL,
)


def _unquoted(token: str) -> str:
    if token[0] == '"':
        # JSON has all of TOML's usual escapes.
        with suppress(ValueError):
            return str(json.loads(token))
    return token.strip("\"'")


class TomlLines:
    """Walks a text that a TOML parser has accepted."""

    def __init__(self, text: str) -> None:
        self._tokens: deque[tuple[int, str]] = deque()
        line, position = 1, 0
        for match in _TOKEN.finditer(text):
            line += text.count("\n", position, match.start())
            position = match.start()
            if not match[0].startswith("#"):
                self._tokens.append((line, match[0]))
        self._lines: dict[Keys, int] = {(): 1}
        self._list_lengths: Counter[Keys] = Counter()
        table: Keys = ()
        while self._tokens:
            if self._take("["):
                table = self._header()
            else:
                self._pair(table)

    def line(self, keys: Keys) -> int:
        """The line of a value, or of the nearest table around it."""
        while keys not in self._lines:
            keys = keys[:-1]
        return self._lines[keys]

    def _take(self, sign: str) -> bool:
        is_next = bool(self._tokens) and self._tokens[0][1] == sign
        if is_next:
            self._tokens.popleft()
        return is_next

    def _dotted_key(self, keys: Keys) -> Keys:
        while True:
            line, name = self._tokens.popleft()
            keys = (*keys, _unquoted(name))
            self._lines.setdefault(keys, line)
            if not self._take("."):
                return keys
            # `[conversion.letters]` belongs to the latest `[[conversion]]`.
            if keys in self._list_lengths:
                keys = (*keys, self._list_lengths[keys] - 1)

    def _header(self) -> Keys:
        line = self._tokens[0][0]
        adds_to_list = self._take("[")
        keys = self._dotted_key(())
        if adds_to_list:
            self._list_lengths[keys] += 1
            keys = (*keys, self._list_lengths[keys] - 1)
            self._take("]")
        self._take("]")
        self._lines[keys] = line
        return keys

    def _pair(self, table: Keys) -> None:
        keys = self._dotted_key(table)
        self._take("=")
        self._value(keys)

    def _value(self, keys: Keys) -> None:
        line, token = self._tokens.popleft()
        self._lines.setdefault(keys, line)
        if token == "[":
            index = 0
            while not self._take("]"):
                self._value((*keys, index))
                self._take(",")
                index += 1
        elif token == "{":
            while not self._take("}"):
                self._pair(keys)
                self._take(",")
        else:
            # A number or a date is several tokens.
            while self._tokens and self._tokens[0][0] == line and self._tokens[0][1] not in (",", "]", "}"):
                self._tokens.popleft()
