"""One compiled language, opened. Its locales share it."""

from __future__ import annotations

from functools import cached_property, lru_cache
from pathlib import Path

from harafi.engine.context.document import Document
from harafi.engine.context.ordering import Ordering
from harafi.engine.context.paragraph import Paragraph, Reader
from harafi.engine.context.ranking import Ranker
from harafi.engine.correction.decoder import Decoder
from harafi.engine.correction.readings import Parts
from harafi.engine.correction.restorer import Restorer
from harafi.engine.language import describe
from harafi.engine.lexicon.container import Container
from harafi.engine.lexicon.hints import Hints
from harafi.engine.lexicon.letters import LetterModel
from harafi.engine.lexicon.lexicon import NO_ID, Lexicon
from harafi.engine.lexicon.origins import origins_of
from harafi.engine.lexicon.pairs import BOUNDARY, PairModel
from harafi.engine.morphology.analyser import Analyser
from harafi.engine.proposer.proposer import Proposer
from harafi.engine.proposer.twins import ListedTwins
from harafi.engine.speller import CACHED_WORDS, Speller
from harafi.engine.stemmer import Stemmer
from harafi.engine.unknown.judge import Judge
from harafi.engine.unknown.weights import read_weights


class Dictionary:
    """Holds the parts of the engine, each built on its sections of the compiled file."""

    def __init__(self, path: Path) -> None:
        container = Container(path)
        header = container.header
        self.info = describe(header["code"], header["data"], header["word_count"])
        self.total: float = header["total"]
        self._origins = container.sections["origins"]
        self.lexicon = Lexicon(container.group("lexicon"), self.total)
        self.analyser = Analyser(container)
        self.pairs = PairModel(container)
        self.letters = LetterModel(container.group("letters"))
        self.speller = Speller(self.info.data, self.lexicon, self.analyser)
        self.reader = Reader(self.speller, header["symbol_ids"], self.info.data["rules"]["rule"])
        costs = self.info.data["costs"]
        self.proposer = Proposer(costs, self.speller, self.pairs, self.letters, container)
        self.ranker = Ranker(costs["context"], self.speller, self.pairs)
        boundary = header["symbol_ids"][BOUNDARY]
        self.ordering = Ordering(costs, self.speller, self.ranker, self.letters, boundary)
        self.judge: Judge | None = None
        if hints := Hints.of(container):
            weights = read_weights(costs["unknown"])
            self.judge = Judge(weights, self.speller, self.proposer, self.ranker, self.letters, hints)
        self.listed_twins = ListedTwins(self.lexicon, self.speller.orthography.special, 0, {}).of
        self._stem_of = lru_cache(CACHED_WORDS)(self._likeliest_stem)

    @cached_property
    def restorer(self) -> Restorer:
        return Restorer(self.info.data["costs"]["restore"], self.speller, self.proposer)

    @cached_property
    def decoder(self) -> Decoder:
        costs = self.info.data["costs"]
        return Decoder(
            Parts(self.speller, self.proposer, self.pairs, self.ranker, self.restorer, self.judge, costs)
        )

    @cached_property
    def stemmer(self) -> Stemmer:
        return Stemmer(self.speller, self.info.data)

    def neighbour_ids(self, paragraph: Paragraph) -> list[int]:
        """Each word's id in the word pairs. A word that lacks its special letters gets the right word's."""
        ids = [reading.id for reading in paragraph.readings]
        for index, reading in enumerate(paragraph.readings):
            if reading.id == NO_ID and not reading.is_word and (twins := self.listed_twins(reading.key)):
                ids[index] = self.speller.word_id(twins[0].key)
        return ids

    def origins(self, key: str) -> list[str]:
        """What the files that speakers and the model wrote say about a word."""
        return origins_of(self._origins, key)

    def new_document(self) -> Document:
        return Document(self.reader, self._stem_of, "".join(self.speller.orthography.digraphs))

    def forget(self) -> None:
        """Drop every cached answer."""
        self.speller.forget()
        self.proposer.forget()
        self.ordering.forget()
        self._stem_of.cache_clear()
        if self.judge:
            self.judge.forget()

    def _likeliest_stem(self, key: str) -> str:
        analyses = self.analyser.analyses(key)
        return analyses[0].stem if analyses else key
