"""What the proposer reaches: two edits, forms that affixes build, and words run together."""

import random

import pytest

import harafi


@pytest.mark.parametrize(
    ("tag", "typed", "right"),
    [
        ("ha", "mkaarantta", "makaranta"),
        ("ha", "kugiyyar", "ƙungiyar"),
        ("wo", "jngalekta", "jàngalekat"),
        ("zgh", "ⵜⵎⴰⵣⵖⵉⵜ", "ⵜⴰⵎⴰⵣⵉⵖⵜ"),
    ],
)
def test_a_word_two_edits_away_is_offered(tag, typed, right):
    assert right in harafi.load(tag).suggest(typed)


@pytest.mark.parametrize(
    ("tag", "typed", "right"),
    [
        ("ha", "zasuzo", "za su zo"),
        ("ha", "nagode", "na gode"),
        ("wo", "loutakh", "lu tax"),
        ("wo", "nangadef", "na nga def"),
        ("wo", "bakhena", "baax na"),
    ],
)
def test_words_run_together_are_offered_apart(tag, typed, right):
    assert right in harafi.load(tag).suggest(typed)


@pytest.mark.parametrize("tag", ["ha", "wo", "zgh", "ar"])
def test_one_edit_anywhere_in_a_built_form_is_undone(tag):
    dictionary, chance = harafi.load(tag).dictionary, random.Random(0)
    analyser, forms = dictionary.analyser, []
    while len(forms) < 12:
        node, base = 0, ""
        while analyser.bases.first[node] < analyser.bases.first[node + 1]:
            node = chance.randrange(analyser.bases.first[node], analyser.bases.first[node + 1])
            base += analyser.bases.labels[node]
        table, _, _ = next(analyser.links(analyser.bases.values[node]))
        prefix, number = chance.choice(sorted(table.endings.items()))
        ending, _ = chance.choice(list(analyser.endings.items(analyser.endings_root(number))))
        if len(base) > 2 and dictionary.speller.look_up(prefix + base + ending):
            forms.append(prefix + base + ending)
    for form in forms:
        for at in range(len(form) - 1):
            head, letter, following, tail = form[:at], form[at], form[at + 1], form[at + 2 :]
            for middle in (following, following + letter, "#" + following, letter + "#" + following):
                typed = head + middle + tail
                near = dictionary.proposer._built_forms.near(typed, 1_000)
                assert typed == form or form in [key for _, _, key in near], (typed, form)


@pytest.mark.parametrize(("tag", "typed"), [("ha", "makarnta"), ("wo", "khalis"), ("zgh", "ⵜⴰⵎⴰⵣⵖⵉⵜ")])
def test_near_gives_the_best_candidates_under_its_ceiling(tag, typed):
    proposer = harafi.load(tag).dictionary.proposer
    candidates = proposer.candidates(typed, False)
    near = proposer.near(typed, False, candidates[0].cost + 20)
    assert near == tuple(each for each in candidates[:5] if each.cost <= candidates[0].cost + 20)
    assert proposer.near(typed, False, candidates[0].cost - 1) == ()


def test_a_pronoun_is_parted_from_a_verb_with_slips():
    assert any(each.endswith(" la") for each in harafi.load("wo").suggest("namounala", 3))


def test_a_word_alone_is_corrected_as_if_it_had_no_neighbours():
    checker = harafi.load("wo")
    assert checker.check("bou")[0].suggestions == checker.suggest("bou")
