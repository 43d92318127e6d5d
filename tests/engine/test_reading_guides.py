"""The examples that the reading guides and docs/architecture.md follow. If one changes, so must its guide."""

import harafi


def test_the_search_finds_xaalis_for_khalis() -> None:
    assert harafi.load("wo").suggest("khalis")[0] == "xaalis"


def test_the_restorer_tells_two_kasa_apart_by_their_neighbours() -> None:
    assert harafi.load("ha").restore("Shugaban kasa ya kasa zuwa") == "Shugaban ƙasa ya kasa zuwa"


def test_the_decoder_moves_a_space_and_puts_a_hook_back() -> None:
    assert harafi.load("ha").correct("Shugaban kasa yak asa zuwa") == "Shugaban ƙasa ya kasa zuwa"


def test_the_judge_tells_a_name_from_a_slip() -> None:
    assert [f.text for f in harafi.load("ha").check("Farfesa Okonjo ya je Najeriay")] == ["Najeriay"]


def test_kudi_is_wrong_by_itself_and_gets_its_hook() -> None:
    checker = harafi.load("ha-NE")
    assert not checker.is_valid("kudi")
    assert checker.suggest("kudi", before="Ƙungiyar ta samu ", after=".")[0] == "kuɗi"
