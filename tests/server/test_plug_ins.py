"""The requests that LanguageTool's clients make, and what they look for in the answers."""

import json
from urllib.parse import urlencode

import pytest

from harafi.server.app import create_app
from harafi.server.inputs import CHECK_CHARACTERS

TEXT = "Sun ga tsumbura a garin , yau. Sun kafa kungiya."
SPELLER = "HARAFI_SPELLER_RULE"
BASES = ["/v2", "/lt/v2"]


@pytest.fixture(scope="module")
def client():
    return create_app().test_client()


def check(client, base="/lt/v2", **form):
    return client.post(f"{base}/check", data={"language": "ha", "text": TEXT, **form}).json


def ids(answer):
    return [match["rule"]["id"] for match in answer["matches"]]


def test_the_two_addresses_differ_only_in_the_id_of_a_spelling_match(client):
    own, for_plug_ins = check(client, "/v2"), check(client)
    assert ids(own) == ["unknown-word", "space-before-punctuation", "misspelling"]
    own["matches"][-1]["rule"].update(id=SPELLER, subId="misspelling")
    assert for_plug_ins == own


def test_a_client_may_switch_the_id_that_it_was_given(client):
    assert ids(check(client, disabledRules=SPELLER)) == ["unknown-word", "space-before-punctuation"]
    assert ids(check(client, disabledRules="misspelling")) == ["unknown-word", "space-before-punctuation"]
    assert ids(check(client, enabledRules=SPELLER, enabledOnly="yes")) == [SPELLER]


@pytest.mark.parametrize("base", BASES)
def test_the_two_modes_give_each_match_once(client, base):
    whole, paragraphs = (check(client, base, mode=mode) for mode in ("textLevelOnly", "allButTextLevelOnly"))
    assert whole["matches"] + paragraphs["matches"] == check(client, base, mode="all")["matches"] != []
    assert whole["language"] == paragraphs["language"]


@pytest.mark.parametrize(("text", "expected"), [(TEXT, 3), ("The children went to school this morning.", 0)])
def test_the_add_on_sends_back_the_language_that_it_was_told(client, text, expected):
    def ask(language, mode):
        data = json.dumps({"text": text, "metaData": {"EmailToAddress": ""}})
        form = {"data": data, "language": language, "mode": mode, "disabledRules": "WHITESPACE_RULE"}
        return client.post("/lt/v2/check?instanceId=1&c=1", data=form).json

    told = ask("auto", "textLevelOnly")["language"]["code"]
    assert len(ask(told, "allButTextLevelOnly")["matches"]) == expected


@pytest.mark.parametrize("text", ["Sun tafi {} da safe.", "Sun ga {}, sun tafi.", "Sun zo. {} sun tafi."])
def test_what_the_add_on_blanks_out_causes_no_match(client, text):
    assert ids(check(client, text=text.format("\ufeff" * 12))) == []


def test_ltex_calls_its_form_json(client):
    body = urlencode({"language": "ha", "data": json.dumps({"annotation": [{"text": "Ƙasa da kungiya."}]})})
    answer = client.post("/lt/v2/check", data=body, content_type="application/json").json
    assert [(match["offset"], match["rule"]["id"]) for match in answer["matches"]] == [(8, SPELLER)]


@pytest.mark.parametrize("base", BASES)
def test_the_java_client_posts_a_null_byte_to_ask_for_the_limit(client, base):
    posted = client.post(
        f"{base}/maxtextlength", data=b"\0", content_type="application/x-www-form-urlencoded"
    )
    assert posted.text == client.get(f"{base}/maxtextlength").text == str(CHECK_CHARACTERS)


@pytest.mark.parametrize("tag", ["tzm", "tzm-MA", "tzm-Tfng-MA"])
def test_tzm_is_amazigh(client, tag):
    assert check(client, language=tag, text="ⴰⵣⵓⵍ")["language"]["code"] == "zgh"


def test_an_error_is_plain_text(client):
    response = client.post("/lt/v2/check", json={"language": "ha", "text": TEXT})
    assert (response.status_code, response.mimetype) == (400, "text/plain")
    assert "as a form" in response.text
