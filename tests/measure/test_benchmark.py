"""What the benchmark counts. No time is asserted."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from builder.invented import write_corpus, write_language
from harafi.measure.benchmark import plain, running_text
from harafi.measure.benchmark.report import PARTS

WORDS = ["dada", "fada", "kada", "adda", "dadi", "da", "fadama"]


@pytest.mark.parametrize(
    ("method", "typed", "expected"),
    [
        (plain.TrieReverseEdits, "lada", ["dada", "fada", "kada"]),
        (plain.TrieReverseEdits, "Fdama", ["Fadama"]),
        (plain.HashReverseEdits, "daad", ["dada"]),
        (plain.Anagrams, "daad", ["dada", "adda"]),
        (plain.Anagrams, "lada", []),
        (plain.NearAnagrams, "lada", ["dada", "fada", "kada", "adda"]),
    ],
)
def test_plain_methods(method, typed, expected):
    assert method(WORDS).suggest(typed) == expected


@pytest.mark.parametrize("method", [plain.TrieReverseEdits, plain.HashReverseEdits])
def test_the_hausa_paper_finds_several_special_letters_in_a_word(method):
    alphabet = plain.Alphabet("abɓdɗeikƙmrsuz", {"ɓ": "b", "ɗ": "d", "ƙ": "k"})
    suggest = method(["zurmaƙaƙƙe", "basa", "ƙasa"], alphabet).suggest
    assert suggest("zurmakakke") == suggest("zurmaqaqqe") == ["zurmaƙaƙƙe"]
    assert suggest("kasa") == ["ƙasa", "basa"]


@settings(derandomize=True, deadline=None, max_examples=60)
@given(st.sets(st.text("abɗ", min_size=1, max_size=4), min_size=1), st.text("abɗx", max_size=5))
def test_the_trie_and_the_hash_table_find_the_same_words(words, typed):
    trie, table = plain.TrieReverseEdits(words), plain.HashReverseEdits(words)
    assert set(trie.candidates(typed)) == set(table.candidates(typed))
    assert set(trie.candidates(typed)) <= set(plain.NearAnagrams(words).candidates(typed))


def read_tables(markdown):
    tables = {}
    for section in markdown.split("\n### ")[1:]:
        title, _, head, _, *rows = section.strip().split("\n")
        cells = [row[2:-2].split(" | ") for row in (head, *rows)]
        assert len(set(map(len, cells))) == 1
        tables[title] = [dict(zip(cells[0], row)) for row in cells[1:]]
    return tables


def test_every_part_prints_its_table(languages, tmp_path, programs, harafi_command, monkeypatch):
    write_language(languages)
    monkeypatch.setattr(running_text, "_PAGES", (1, 2, 3))
    monkeypatch.setattr(running_text, "_BOOK_BYTES", 2_000)
    monkeypatch.setattr(running_text, "_CHARACTERS", (10, 100, 1000))
    result = harafi_command("benchmark", write_corpus(tmp_path / "corpus"))
    assert result.exit_code == 0, result.output
    tables = read_tables(result.stdout)
    assert list(tables) == [part.title for part in PARTS.values()]
    assert {row["Method"]: (row["Caught"], row["First"]) for row in tables["Suggestions"]}.items() >= {
        "Harafi": ("75.0", "75.0"),
        "Hunspell, export": ("75.0", "75.0"),
        "symspellpy, two edits": ("75.0", "50.0"),
        "symspellpy, three edits": ("75.0", "75.0"),
        "Reverse edits, trie": ("75.0", "50.0"),
        "Anagrams": ("75.0", "25.0"),
    }.items()
    assert tables["The right word"][0]["symspellpy, three edits"] == "75 / 75"
    assert [row["Checker"] for row in tables["How good it is"]] == [
        "Harafi",
        "Hunspell, export",
        "Hunspell, word list",
    ]
    assert {row["Words"] for row in tables["A lexicon of the answers"]} == {"3"}
    assert [row["Words"] for row in tables["A dictionary ten times as large"]] == ["16", "160"]
    assert tables["Threads"][0]["Different from one thread's"] == "0"
    assert [
        (row["Locale"], row["Program"], row["Distinct words"]) for row in tables["The Hunspell export"]
    ] == [(tag, program, "100.00") for tag in ("qaa-NE", "qaa-NG") for program in ("Hunspell", "Nuspell")]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--part", "taste"], "There is no part 'taste'"),
        ([], "holds no folder CODE/dev"),
        (["--lang", "wo"], "must hold edited text in clean.txt"),
    ],
)
def test_a_wrong_request_is_explained(arguments, message, tmp_path, harafi_command):
    result = harafi_command("benchmark", tmp_path, *arguments)
    assert (result.exit_code, message in result.output) == (2, True)
