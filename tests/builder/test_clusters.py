"""Words with like neighbours share a cluster, which then judges the pairs that no text has."""

from itertools import product

import pytest

import harafi
from builder.invented import write_language
from harafi.builder.clustering import cluster

NOUNS, VERBS = ["adra", "amal", "buluk", "butulu"], ["kel", "mel", "sel", "tel"]


def test_words_are_clustered_by_their_neighbours():
    rare_verbs = ["ta" + "".join(middle) + "in" for middle in product("bdkl", repeat=2)]
    pairs = {
        "ba": dict.fromkeys(NOUNS, 9),
        "ko": {**dict.fromkeys(VERBS, 9), **dict.fromkeys(rare_verbs, 1)},
        **{noun: {"ko": 9} for noun in NOUNS},
        **{verb: {"ba": 9} for verb in VERBS},
        **{verb: {"ba": 1} for verb in rare_verbs},
    }
    clusters = cluster(pairs, [4, 200])
    (of_nouns,), (of_verbs,) = ({clusters[word] for word in words} for words in (NOUNS, [*VERBS, "ta…in"]))
    assert of_nouns != of_verbs and len(of_nouns) == 1
    assert not clusters.keys() & rare_verbs


def test_too_few_words_make_no_clusters():
    assert cluster({"ba": {"ko": 50}}, [24]) == {}


CONTEXT = {
    "words.tsv": "ba\t400\nko\t400\nadra\t400\namal\t400\nkel\t50\nsel\t50\n",
    "pairs.tsv": "ba\tadra:400\nko\tamal:400\n",
    "clusters.tsv": "ba\t0\nko\t1\nadra\t2\nkel\t2\namal\t3\nsel\t3\n…\t4\n",
}


def test_a_pair_that_no_text_has_is_judged_by_its_clusters(languages):
    write_language(languages, CONTEXT)
    checker = harafi.load("qaa")
    assert [checker.suggest("el", before=word)[0] for word in ("ba ", "ko ")] == ["kel", "sel"]


def test_the_clusters_must_cover_any_word(languages):
    write_language(languages, {**CONTEXT, "clusters.tsv": "ba\t0\n"})
    with pytest.raises(harafi.LanguageFolderError, match="clusters.tsv.*any word"):
        harafi.load("qaa")
