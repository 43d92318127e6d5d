"""A trie in four flat arrays, with no object per node.

Nodes are numbered level by level, so the children of node `n` are the nodes from `first[n]` up to
`first[n + 1]`, and one `labels.find(letter, ...)` is a step down.
"""

from __future__ import annotations

from typing import Iterator, Mapping

from harafi.engine.lexicon.container import pack, unpack

ROOT = 0
#: The value of a node at which no word ends.
NO_VALUE = -1
#: The highest cost that can be stored, since a cost takes one byte.
MAX_COST = 255
WILDCARD = "."


def build_trie(values: Mapping[str, int], costs: Mapping[str, int] | None = None) -> dict[str, bytes]:
    """The sections of a trie from word -> number (0 or more).

    With `costs`, each node also knows the cheapest word below it, which lets a search give up early.
    """
    words = sorted(values)
    labels = [" "]
    first: list[int] = []
    node_values: list[int] = []
    best: list[int] = []
    # Each node of the current level, as the range of sorted words that pass through it.
    level = [(0, len(words))]
    depth = 0
    while level:
        below = []
        for low, high in level:
            first.append(len(labels))
            if low < high and len(words[low]) == depth:
                node_values.append(values[words[low]])
                best.append(min(costs[words[low]], MAX_COST) if costs else 0)
                low += 1
            else:
                node_values.append(NO_VALUE)
                best.append(MAX_COST)
            while low < high:
                letter = words[low][depth]
                end = low + 1
                while end < high and words[end][depth] == letter:
                    end += 1
                labels.append(letter)
                below.append((low, end))
                low = end
        level = below
        depth += 1
    first.append(len(labels))
    for node in reversed(range(len(best))):
        if first[node] < first[node + 1]:
            best[node] = min(best[node], *best[first[node] : first[node + 1]])
    return {
        "labels": "".join(labels).encode("utf-8", "surrogatepass"),
        "first": pack("I", first),
        "values": pack("i", node_values),
        "best": bytes(best),
    }


class Trie:
    """A read-only map from words to numbers.

    The arrays are indexed by node. `labels` has the letter that leads to the node, `first` its first child,
    `values` the number of the word that ends there or NO_VALUE, and `best` the cost of the cheapest word at
    or below it.
    """

    def __init__(self, sections: Mapping[str, bytes | memoryview]) -> None:
        self.labels = str(sections["labels"], "utf-8", "surrogatepass")
        self.first = unpack("I", sections["first"])
        self.values = unpack("i", sections["values"])
        self.best = bytes(sections["best"])

    def get(self, word: str, node: int = ROOT) -> int | None:
        find, first = self.labels.find, self.first
        for letter in word:
            node = find(letter, first[node], first[node + 1])
            if node < 0:
                return None
        value = self.values[node]
        return None if value == NO_VALUE else value

    def __contains__(self, word: str) -> bool:
        return self.get(word) is not None

    def beginnings(self, word: str, start: int = 0) -> Iterator[tuple[int, int]]:
        """(end, value) for each `word[start:end]` that the trie holds, shortest first."""
        find, first, values = self.labels.find, self.first, self.values
        node = ROOT
        if values[node] != NO_VALUE:
            yield start, values[node]
        for letter in word[start:]:
            node = find(letter, first[node], first[node + 1])
            if node < 0:
                return
            start += 1
            if values[node] != NO_VALUE:
                yield start, values[node]

    def match(self, pattern: str) -> list[tuple[str, int]]:
        """The words that fit a pattern, in order. A dot is any one letter: `.ada` finds dada and fada."""
        labels, first = self.labels, self.first
        reached = [("", ROOT)]
        for letter in pattern:
            if letter == WILDCARD:
                reached = [
                    (text + labels[child], child)
                    for text, node in reached
                    for child in range(first[node], first[node + 1])
                ]
            else:
                steps = ((text, labels.find(letter, first[node], first[node + 1])) for text, node in reached)
                reached = [(text + letter, child) for text, child in steps if child >= 0]
            if not reached:
                break
        return [(text, self.values[node]) for text, node in reached if self.values[node] != NO_VALUE]

    def items(self, node: int = ROOT) -> Iterator[tuple[str, int]]:
        """Every (word, value) below a node, in order."""
        pending = [("", node)]
        while pending:
            text, node = pending.pop()
            if self.values[node] != NO_VALUE:
                yield text, self.values[node]
            children = range(self.first[node], self.first[node + 1])
            pending += [(text + self.labels[child], child) for child in reversed(children)]
