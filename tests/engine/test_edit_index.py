"""The index of edits, against making every edit one by one."""

import random

import pytest

from harafi.engine.lexicon.edit_index import EditIndex, Prices, Row, build_edit_index

PRICES = Prices(omitted=50, extra=80, replaced=82, swapped=43)
NO_LIMIT = 1_000


def error_cost(typed, word, edits):
    """The cheapest way to mistype the word with at most so many edits, no two of them on one letter."""
    if typed == word:
        return 0
    costs = [NO_LIMIT]
    if typed[:1] == word[:1]:
        costs.append(error_cost(typed[1:], word[1:], edits))
    for cost, from_typed, from_word, applies in (
        (PRICES.omitted, 0, 1, word),
        (PRICES.extra, 1, 0, typed),
        (PRICES.replaced, 1, 1, typed and word),
        (PRICES.swapped, 2, 2, len(word) > 1 and typed[:2] == word[1::-1]),
    ):
        if edits and applies:
            costs.append(cost + error_cost(typed[from_typed:], word[from_word:], edits - 1))
    return min(costs)


def found(hits):
    return {group.text(row): cost for cost, group, row in hits}


@pytest.mark.parametrize("edits", [1, 2])
def test_it_finds_exactly_the_words_within_reach_and_the_limit(edits):
    chance = random.Random(edits)

    def string():
        return "".join(chance.choices("abⵣ", k=chance.randint(1, 6)))

    costs = {string(): chance.randint(0, 100) for _ in range(120)}
    index = EditIndex(build_edit_index(Row(cost, word) for word, cost in costs.items()), {})
    for typed in (string() for _ in range(60)):
        limit = chance.choice([130, 200, 500])
        nearer = {word for word in costs if error_cost(typed, word, edits - 1) < NO_LIMIT}
        totals = {word: costs[word] + error_cost(typed, word, edits) for word in costs.keys() - nearer}
        hits = found((index.one_edit if edits == 1 else index.two_edits)(typed, PRICES, limit))
        assert {word: cost for word, cost in hits.items() if word not in nearer} == {
            word: cost for word, cost in totals.items() if cost <= limit
        }


def test_a_special_letter_typed_plain_is_no_edit():
    index = EditIndex(build_edit_index([Row(7, "ƙuɗin")]), {"ƙ": "k", "ɗ": "d"})
    assert found(index.one_edit("kudn", PRICES, NO_LIMIT)) == {"ƙuɗin": 7 + PRICES.omitted}


def test_an_alphabet_may_have_more_letters_than_a_byte_can_number():
    words = [chr(0x1200 + number) * 3 + "\U0001e922" for number in range(300)]
    index = EditIndex(build_edit_index(Row(0, word) for word in words), {})
    assert words[-1] in found(index.one_edit(words[-1][1:], PRICES, NO_LIMIT))


@pytest.mark.parametrize("typed", ["", "a", "?" * 60])
def test_an_empty_index_finds_nothing(typed):
    index = EditIndex(build_edit_index([]), {})
    assert index.one_edit(typed, PRICES, NO_LIMIT) == index.two_edits(typed, PRICES, NO_LIMIT) == []
