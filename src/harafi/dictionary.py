"""One compiled language, opened. Its locales share it."""

from __future__ import annotations

from functools import cached_property, lru_cache
from pathlib import Path

from harafi.context.document import Document
from harafi.context.neighbours import PairModel
from harafi.context.paragraph import Reader
from harafi.context.ranking import Ranker
from harafi.context.restorer import Restorer
from harafi.language import describe
from harafi.lexicon.container import Container
from harafi.lexicon.lexicon import Lexicon
from harafi.morphology.analyser import Analyser
from harafi.proposer.proposer import Proposer
from harafi.speller import CACHED_WORDS, Speller


class Dictionary:
    def __init__(self, path: Path) -> None:
        container = Container(path)
        header = container.header
        self.info = describe(header["code"], header["data"], header["word_count"])
        self.total: float = header["total"]
        self.lexicon = Lexicon(container.group("lexicon"), self.total)
        self.analyser = Analyser(container)
        self.pairs = PairModel(container.group("pairs"))
        self.speller = Speller(self.info.data, self.lexicon, self.analyser)
        self.reader = Reader(self.speller, header["symbol_ids"])
        costs = self.info.data["costs"]
        self.proposer = Proposer(costs, self.speller, self.pairs)
        self.ranker = Ranker(costs["context"], self.speller, self.pairs)
        self._stem_of = lru_cache(CACHED_WORDS)(self._likeliest_stem)

    @cached_property
    def restorer(self) -> Restorer:
        return Restorer(self.info.data["costs"]["restore"], self.speller, self.proposer, self.ranker)

    def new_document(self) -> Document:
        return Document(self.reader, self._stem_of, "".join(self.speller.orthography.digraphs))

    def forget(self) -> None:
        """Drop every cached answer."""
        self.speller.forget()
        self.proposer.forget()
        self._stem_of.cache_clear()

    def _likeliest_stem(self, key: str) -> str:
        analyses = self.analyser.analyses(key)
        return analyses[0].stem if analyses else key
