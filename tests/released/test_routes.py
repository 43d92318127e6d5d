"""The released HTTP routes, with their parameters and answers. Those under /editor/ were never promised."""

import json
import os
import re
import shutil
import subprocess
from contextlib import closing
from http.client import HTTPConnection
from types import SimpleNamespace
from urllib.parse import urlencode

import pytest

from released.support import COMMAND, ENGLISH, MISSPELT, PLAIN, REPEATED, STORED

ORIGINS = ["https://one.example", "https://two.example"]
BOTH_KINDS = f"{MISSPELT} {REPEATED}"

# The fields of an answer, and their types. A list stands for its items.
MATCH = {
    "message": str,
    "shortMessage": str,
    "offset": int,
    "length": int,
    "replacements": [{"value": str}],
    "context": {"text": str, "offset": int, "length": int},
    "sentence": str,
    "type": {"typeName": str},
    "rule": {"id": str, "description": str, "issueType": str, "category": {"id": str, "name": str}},
}
CHECKED = {
    "software": {"name": str, "version": str, "buildDate": str, "apiVersion": int, "premium": bool},
    "warnings": {"incompleteResults": bool},
    "language": {
        "name": str,
        "code": str,
        "detectedLanguage": {"name": str, "code": str, "confidence": float},
    },
    "matches": [MATCH],
}
CHANGE = {
    "start": int,
    "end": int,
    "old": str,
    "new": str,
    "rules": [str],
    "explanation": str,
    "exception": bool,
}


def assert_shape(value, shape):
    if isinstance(shape, dict):
        for field, inner in shape.items():
            assert_shape(value[field], inner)
    elif isinstance(shape, list):
        assert isinstance(value, list) and value
        for item in value:
            assert_shape(item, shape[0])
    else:
        assert type(value) is shape


@pytest.fixture(scope="module")
def port(tmp_path_factory):
    """A server that also has qaa, whose one rule is off by default, and the damaged language qab."""
    home = tmp_path_factory.mktemp("served")
    languages = shutil.copytree(STORED / "languages", home / "languages")
    shutil.copytree(languages / "qaa", languages / "qab")
    (languages / "qab" / "language.toml").write_bytes(b"format = ")
    (languages / "qaa" / "rules.toml").write_bytes(b'[[rule]]\nid = "repeated-word"\nenabled = false\n')
    options = ["--host", "127.0.0.1", "--port", "0", *(f"--allow-origin={origin}" for origin in ORIGINS)]
    environment = {**os.environ, "HARAFI_PATH": str(languages), "XDG_CACHE_HOME": str(home / "cache")}
    with subprocess.Popen(
        [*COMMAND, "serve", *options], env=environment, stdout=subprocess.PIPE, encoding="utf-8"
    ) as server:
        try:
            yield int(re.search(r"http://127\.0\.0\.1:(\d+)/", server.stdout.readline())[1])
        finally:
            server.terminate()


@pytest.fixture
def ask(port):
    def request(method, path, body=None, headers=None):
        with closing(HTTPConnection("127.0.0.1", port, timeout=300)) as connection:
            connection.request(method, path, body, headers or {})
            response = connection.getresponse()
            text, kind = response.read().decode("utf-8"), response.headers.get_content_type()
        fields = json.loads(text) if kind == "application/json" else None
        return SimpleNamespace(status=response.status, headers=response.headers, kind=kind, json=fields)

    return request


@pytest.fixture
def check(ask):
    def post(headers=None, **form):
        headers = {"Content-Type": "application/x-www-form-urlencoded", **(headers or {})}
        return ask("POST", "/v2/check", urlencode(form), headers)

    return post


@pytest.fixture
def rectify(ask):
    def post(headers=None, **fields):
        return ask(
            "POST",
            "/api/rectify",
            json.dumps(fields),
            {"Content-Type": "application/json", **(headers or {})},
        )

    return post


def rules_of(answer):
    return [match["rule"]["id"] for match in answer.json["matches"]]


def test_the_page(ask):
    page = ask("GET", "/")
    assert (page.status, page.kind) == (200, "text/html")


def test_languages(ask):
    listed = ask("GET", "/v2/languages").json
    assert_shape(listed, [{"name": str, "code": str, "longCode": str}])
    released = {
        ("ha", "ha"),
        ("ha", "ha-NE"),
        ("wo", "wo-SN"),
        ("zgh", "zgh"),
        ("ar", "ar"),
        ("qaa", "qaa-ML"),
    }
    assert released <= {(language["code"], language["longCode"]) for language in listed}


def test_a_check_by_post_or_get_counts_utf_16_units(ask, check):
    form = {"language": "ha-NE", "text": f"😀 {BOTH_KINDS}", "motherTongue": "ignored"}
    answer = check(**form).json
    assert_shape(answer, CHECKED)
    assert ask("GET", f"/v2/check?{urlencode(form)}").json == answer
    red, blue = answer["matches"]
    assert answer["language"]["code"] == "ha-NE"
    assert (red["offset"], red["length"], red["replacements"][0]["value"]) == (12, 7, "ƙungiya")
    assert (red["rule"]["category"]["id"], blue["rule"]["category"]["id"]) == ("TYPOS", "GRAMMAR")


def test_annotated_data_counts_its_markup(check):
    parts = [{"text": "Sun kafa"}, {"markup": "&nbsp;", "interpretAs": " "}, {"markup": "<b>"}]
    data = json.dumps({"annotation": [*parts, {"text": "kungiya a garin."}]})
    (match,) = check(language="ha", data=data).json["matches"]
    assert (match["offset"], match["length"]) == (17, 7)


def test_the_language_auto(check):
    assert check(language="auto", text=PLAIN, preferredVariants="ha-NE").json["language"]["code"] == "ha-NE"
    foreign = check(language="auto", text=ENGLISH).json
    assert (foreign["language"]["code"], foreign["matches"]) == ("und", [])


@pytest.mark.parametrize(
    "form, rules",
    [
        ({}, ["misspelling", "repeated-word"]),
        ({"disabledRules": "twin-word,repeated-word"}, ["misspelling"]),
        ({"disabledCategories": "TYPOS"}, ["repeated-word"]),
        ({"disabledCategories": "GRAMMAR"}, ["misspelling"]),
        ({"enabledOnly": "true", "enabledRules": "repeated-word"}, ["repeated-word"]),
        ({"enabledOnly": "true", "enabledCategories": "TYPOS"}, ["misspelling"]),
        ({"personalWords": "intanet kungiya"}, ["repeated-word"]),
    ],
    ids=str,
)
def test_parameters_that_choose_findings(check, form, rules):
    assert rules_of(check(language="ha", text=BOTH_KINDS, **form)) == rules


def test_parameters_that_switch_a_rule_on(check):
    form = {"language": "qaa-ML", "text": "Mi balu balu."}
    assert rules_of(check(**form)) == []
    assert rules_of(check(**form, level="picky")) == ["repeated-word"]
    assert rules_of(check(**form, enabledRules="repeated-word")) == ["repeated-word"]


def test_messages_follow_accept_language(check):
    english, french = (check({"Accept-Language": tag}, language="ha", text=MISSPELT) for tag in ("en", "fr"))
    assert english.json["matches"][0]["message"] != french.json["matches"][0]["message"]


def test_the_errors_of_a_check_are_plain_text(check):
    for status, form in [
        (400, {"text": PLAIN}),
        (400, {"language": "ha"}),
        (400, {"language": "tlh", "text": PLAIN}),
        (413, {"language": "ha", "text": " " * 100_001}),
        (503, {"language": "qab", "text": PLAIN}),
    ]:
        answer = check(**form)
        assert (answer.status, answer.kind) == (status, "text/plain")
    assert check(language="ha", text=" " * 100_000).status == 200


def test_only_allowed_origins_may_read_an_answer(ask):
    for origin in [*ORIGINS, "https://other.example"]:
        allowed = ask("GET", "/v2/languages", headers={"Origin": origin}).headers[
            "Access-Control-Allow-Origin"
        ]
        assert allowed == (origin if origin in ORIGINS else None)


def test_rectify_gives_the_text_and_its_changes(rectify):
    answer = rectify(text="😀 Le coût dû").json
    assert_shape(answer, {"text": str, "changes": [CHANGE]})
    assert answer["text"] == "😀 Le cout dû"
    fields = ("start", "end", "old", "new", "rules", "exception")
    assert [[change[field] for field in fields] for change in answer["changes"]] == [
        [5, 9, "coût", "cout", ["circumflex"], False],
        [10, 12, "dû", "dû", ["circumflex"], True],
    ]


def test_rectify_reads_and_explains_a_page(rectify):
    answer = rectify(text="<p>Le coût<code>coût</code>", format="html", explain=True).json
    assert (answer["text"], answer["changes"][0]["start"]) == ("<p>Le cout<code>coût</code>", 6)
    assert 'class="recto"' in answer["explained"]


def test_the_language_of_the_explanations(rectify):
    def explanation(headers=None, **fields):
        return rectify(headers, text="Le coût", format="text", **fields).json["changes"][0]["explanation"]

    assert (
        explanation(ui_language="en")
        != explanation(ui_language="fr")
        == explanation({"Accept-Language": "fr"})
    )


def test_the_errors_of_rectify_are_json(rectify):
    for fields in {}, {"text": "coût", "format": "pdf"}:
        answer = rectify(**fields)
        assert answer.status == 400
        assert_shape(answer.json, {"error": str})
