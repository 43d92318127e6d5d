import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from harafi import DictionaryError, Lexicon
from harafi.engine.lexicon.container import Container, write_container
from harafi.engine.lexicon.trie import Trie, build_trie


def test_add_remove_contains_and_match():
    lexicon = Lexicon.of(["dada", "fada", "kada", "kadai", "Kano"])
    lexicon.add("wada")
    lexicon.remove("fada")
    assert lexicon.match(".ada") == ["dada", "kada", "wada"]
    assert lexicon.match("k...") == ["kada", "Kano"]
    assert [word in lexicon for word in ("wada", "fada", "kad", "")] == [True, False, False, False]
    lexicon.add("fada")
    assert list(lexicon) == ["dada", "fada", "kada", "kadai", "Kano", "wada"]


@settings(derandomize=True, deadline=None, max_examples=60)
@given(st.dictionaries(st.text(max_size=5), st.integers(0, 255)), st.text(max_size=3))
def test_a_trie_is_the_mapping_it_was_built_from(values, other):
    trie = Trie(build_trie(values, values))
    assert list(trie.items()) == sorted(values.items())
    assert trie.get(other) == values.get(other)
    assert trie.best[0] == min(values.values(), default=255)


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda content: b"", "it is empty"),
        (lambda content: b"some other file, of some length", "not a Harafi dictionary"),
        (lambda content: content[:-1], "checksum"),
        (lambda content: content[:-1] + b"?", "checksum"),
        (lambda content: content[:8] + b"\x09" + content[9:], "format 9"),
    ],
)
def test_a_damaged_file_is_refused_with_its_cause(tmp_path, damage, cause):
    whole, damaged = tmp_path / "whole", tmp_path / "damaged"
    write_container(whole, {"code": "x"}, {"words": b"abc"})
    assert bytes(Container(whole).sections["words"]) == b"abc"
    damaged.write_bytes(damage(whole.read_bytes()))
    with pytest.raises(DictionaryError, match=cause):
        Container(damaged)
