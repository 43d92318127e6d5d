import random

import pytest
from lsprotocol import types

import harafi
from harafi.formats.limits import FileError
from harafi.formats.word_list import read_words
from harafi.lsp import answers
from harafi.lsp.buffer import Buffer, Settings
from harafi.lsp.personal_words import PersonalWords
from harafi.lsp.positions import Lines
from harafi.lsp.rechecking import Rechecker

SENTENCES = [
    "Yara sun tafi makaranta da safe domin su koyi karatu da rubutu",
    "sun kafa kungiya a garin.",
    "Sun samu kudi , yau.",
    "",
]
BOOK = "".join(f"{SENTENCES[number % 3]} {number}\n" for number in range(600))


def go_on(_share):
    pass


@pytest.fixture
def read(monkeypatch):
    """The lengths of the texts that the checker is given to read, for any purpose."""
    reader, lengths = harafi.load("ha-NE").dictionary.reader, []
    paragraphs = reader.paragraphs
    monkeypatch.setattr(reader, "paragraphs", lambda text: lengths.append(len(text)) or paragraphs(text))
    return lengths


def test_an_edit_rechecks_only_its_surroundings(read):
    rechecker = Rechecker(harafi.load("ha-NE"))
    rechecker.check(BOOK, frozenset(), go_on)
    read.clear()
    found = rechecker.check(f"Da zzxa.\n{BOOK}Da zzxb.", frozenset(), go_on)
    assert (found[0].text, found[-1].text) == ("zzxa", "zzxb")
    assert sum(read) < len(BOOK) / 10


def test_adding_a_word_rechecks_only_its_lines(read):
    rechecker = Rechecker(harafi.load("ha-NE"))
    before = rechecker.check(f"Da zzxa.\n{BOOK}", frozenset(), go_on)
    read.clear()
    assert rechecker.check(f"Da zzxa.\n{BOOK}", frozenset(["zzxa"]), go_on) == before[1:]
    assert sum(read) < 500
    assert rechecker.check(f"Da zzxa.\n{BOOK}", frozenset(), go_on) == before


def test_a_respelt_name_is_not_outvoted_by_its_old_spelling():
    rechecker = Rechecker(harafi.load("ha-NE"))
    for name in ("Zubrawski", "Zubrowski"):
        assert rechecker.check(f"Sun ga Farfesa {name}.\n{BOOK}", frozenset(), go_on)[0].text != name


def test_edits_leave_the_findings_of_a_fresh_check():
    checker, chance, text = harafi.load("ha-NE"), random.Random(1), BOOK[:6000]
    rechecker = Rechecker(checker)
    for _ in range(15):
        start = chance.choice([place for place, character in enumerate(text) if character.isspace()])
        end = chance.choice([start, text.find("\n", start) + 1])
        text = (
            text[:start]
            + chance.choice([" ", "\n", "\r\n", ". "])
            + chance.choice(SENTENCES)
            + " "
            + text[end:]
        )
        assert rechecker.check(text, frozenset(), go_on) == checker.check(text, suggestions=0)


@pytest.fixture
def book(tmp_path):
    settings = Settings(harafi.load("ha-NE"), PersonalWords([str(tmp_path / "words.txt")]), {}, False)
    return Buffer(types.TextDocumentItem("file:///book.txt", "", 1, BOOK), settings)


def test_a_whole_check_that_is_stopped_loses_nothing(book, read):
    def stop(share):
        if share:
            raise InterruptedError

    before = book.check(1, BOOK, go_on).findings
    with pytest.raises(InterruptedError):
        book.check(1, BOOK, stop, whole=True)
    read.clear()
    assert (book.check(1, BOOK, go_on).findings, read) == (before, [])


def test_of_too_many_findings_those_around_the_edit_are_shown(book, monkeypatch):
    monkeypatch.setattr(answers, "MOST_DIAGNOSTICS", 10)
    checked = book.check(1, BOOK, go_on)
    assert answers.findings_to_show(checked, 0) == checked.findings[:10]
    assert answers.findings_to_show(checked, checked.findings[50].start) == checked.findings[45:55]
    assert answers.findings_to_show(checked, len(BOOK)) == checked.findings[-10:]


@pytest.mark.parametrize(
    ("encoding", "line", "column", "offset"),
    [
        ("utf-8", 0, 1, 0),
        ("utf-8", 0, 6, 2),
        ("utf-16", 0, 2, 1),
        ("utf-16", 0, 99, 2),
        ("utf-32", 1, 9, 5),
        ("utf-32", 7, 0, 5),
    ],
)
def test_a_position_outside_the_text_or_inside_a_character(encoding, line, column, offset):
    assert Lines("ƙ😀\r\na", encoding).offset(types.Position(line, column)) == offset


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.parametrize("content", ["# Mine\r\nɗaya", "OOoUserDict1\r\ntype: positive\r\n---\r\nɗaya\r\n"])
def test_a_word_is_added_once_in_the_lists_own_form(tmp_path, encoding, content):
    path = tmp_path / "words.txt"
    path.write_bytes(content.encode(encoding))
    words = PersonalWords([str(path)])
    words.add("ƙwai")
    words.add("Ƙwai")
    with pytest.raises(FileError, match="not one word"):
        words.add("two\nlines")
    assert path.read_bytes() == f"{content.rstrip()}\r\nƙwai\r\n".encode(encoding)
    assert read_words(str(path)) == ["ɗaya", "ƙwai"]
