import pytest

from harafi.findings import CONTEXT, Finding
from harafi_office import paragraphs
from harafi_office.paragraphs import CheckedParagraph, ParagraphCache

SENTENCE = "Yara sun tafi gida. "


def stretches(text):
    """Walk a paragraph as LibreOffice does, suggesting one sentence each time."""
    paragraph, start = CheckedParagraph(text, []), 0
    while start < len(text):
        _, end = paragraph.stretch(start, start + len(SENTENCE) - 1)
        yield text[start:end]
        start = end


def test_an_ordinary_paragraph_is_answered_a_sentence_at_a_time():
    assert list(stretches(SENTENCE * 3)) == [SENTENCE] * 3


@pytest.mark.parametrize("length", [10_000, 100_000, 1_000_000])
def test_a_long_paragraph_takes_a_bounded_number_of_calls(length):
    text = SENTENCE * (length // len(SENTENCE))
    pieces = list(stretches(text))
    assert len(pieces) <= paragraphs.CALLS_PER_LONG_PARAGRAPH
    assert "".join(pieces) == text
    assert all(piece.endswith(SENTENCE) for piece in pieces)


@pytest.mark.parametrize(
    ("asked", "answered"), [((0, 0), (0, 5)), ((-3, 99), (0, 5)), ((3, 1), (3, 5)), ((99, 120), (5, 5))]
)
def test_bounds_that_make_no_sense_stay_inside_the_paragraph(asked, answered):
    assert CheckedParagraph("abcde", []).stretch(*asked) == answered


def test_a_finding_belongs_to_the_stretch_where_it_starts():
    findings = [Finding(start, start + 4, "", CONTEXT, "rule", "", []) for start in (0, 8, 10)]
    paragraph = CheckedParagraph("x" * 20, findings)
    assert paragraph.starting_within(0, 10) == findings[:2]
    assert paragraph.starting_within(10, 20) == findings[2:]


class Counter:
    def __init__(self):
        self.cache, self.checks = ParagraphCache(), 0

    def was_cached(self, text, key=("1",)):
        def check():
            self.checks += 1
            return []

        before = self.checks
        self.cache.get(key, text, check)
        return self.checks == before


def test_a_paragraph_is_checked_once_for_each_document_and_setting():
    counter = Counter()
    asked = [("1", "a"), ("1", "a"), ("2", "a"), ("1", "b")]
    assert [counter.was_cached(SENTENCE, key) for key in asked] == [False, True, False, False]


def test_the_cache_is_bounded_in_paragraphs_and_in_characters():
    many = [str(number) for number in range(paragraphs.MAX_PARAGRAPHS + 1)]
    large = [letter * (paragraphs.MAX_CHARACTERS + 1) for letter in "ab"]
    for texts in (many, large):
        counter = Counter()
        assert {counter.was_cached(text) for text in texts} == {False}
        assert counter.was_cached(texts[-1])
        assert not counter.was_cached(texts[0])


def test_a_short_paragraph_does_not_push_out_a_huge_one():
    counter, huge = Counter(), "a" * 1_000_000
    assert [counter.was_cached(text) for text in (huge, SENTENCE, huge)] == [False, False, True]


def test_a_closed_document_leaves_nothing_in_the_cache():
    counter = Counter()
    counter.was_cached(SENTENCE, ("1",))
    counter.was_cached(SENTENCE, ("2",))
    counter.cache.forget("1")
    assert [counter.was_cached(SENTENCE, (identifier,)) for identifier in "12"] == [False, True]
