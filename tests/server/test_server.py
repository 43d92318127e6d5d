import json
import subprocess

import language_tool_python
import pytest
import requests

import harafi
from harafi.french import rectify_html
from harafi.server.app import create_app
from harafi.server.inputs import BODY_BYTES, CHECK_CHARACTERS
from server.serving import COMMAND, serving

TEXT = "Yara sun tafi makaranta 😀 da safe domin su koyi karatu. Sun kafa kungiya a garin garin nan , yau."
VERDICTS = "Sun ga tsumbura da Farfesa Zubrowski da kungiya."

# The fields that LanguageTool's Swagger description requires, and their types.
LANGUAGE = {"name": str, "code": str}
MATCH = {
    "message": str,
    "offset": int,
    "length": int,
    "replacements": [{"value": str}],
    "context": {"text": str, "offset": int, "length": int},
    "sentence": str,
    "rule": {"id": str, "description": str, "issueType": str, "category": {"id": str, "name": str}},
}
RESULT = {
    "software": {"name": str, "version": str, "buildDate": str, "apiVersion": int},
    "language": {**LANGUAGE, "detectedLanguage": LANGUAGE},
    "matches": [MATCH],
}


def assert_shape(value, shape):
    if isinstance(shape, dict):
        for field in shape:
            assert_shape(value[field], shape[field])
    elif isinstance(shape, list):
        assert isinstance(value, list)
        for item in value:
            assert_shape(item, shape[0])
    else:
        assert isinstance(value, shape)


def utf16_slice(text, place):
    start = 2 * place["offset"]
    return text.encode("utf-16-le")[start : start + 2 * place["length"]].decode("utf-16-le")


@pytest.fixture(scope="module")
def client():
    return create_app({"localhost"}, ["https://allowed.example"]).test_client()


@pytest.fixture
def check(client):
    def post(**form):
        return client.post("/v2/check", data={"language": "ha-NE", **form})

    return post


@pytest.fixture(autouse=True)
def no_proxy(monkeypatch):
    monkeypatch.setenv("no_proxy", "*")


def test_answers_have_the_documented_fields(client, check):
    assert_shape(check(text=TEXT).json, RESULT)
    languages = client.get("/v2/languages").json
    assert_shape(languages, [{**LANGUAGE, "longCode": str}])
    assert {"ha-NE", "wo-SN", "zgh"} <= {language["longCode"] for language in languages}


def test_matches_are_the_findings_of_the_library_at_utf16_offsets(check):
    matches = check(text=TEXT).json["matches"]
    expected = harafi.load("ha-NE").check(TEXT)
    assert len(matches) == len(expected) > 1
    for match, finding in zip(matches, expected):
        assert (
            utf16_slice(TEXT, match)
            == utf16_slice(match["context"]["text"], match["context"])
            == finding.text
        )
        assert (match["rule"]["id"], match["message"]) == (finding.rule, finding.message)
        assert [replacement["value"] for replacement in match["replacements"]] == finding.suggestions
        assert match["sentence"] == TEXT[TEXT.index("Sun kafa") :]


def test_annotated_data_hides_markup_but_counts_it(check):
    parts = [
        {"markup": "<p qqq='😀'>"},
        {"text": "Sun kafa kun"},
        {"markup": "<b>"},
        {"text": "giya"},
        {"markup": "<p>", "interpretAs": "\n\n"},
        {"text": "Yara sun zo."},
    ]
    [match] = check(data=json.dumps({"annotation": parts})).json["matches"]
    assert utf16_slice("".join(part.get("text") or part["markup"] for part in parts), match) == "kun<b>giya"
    assert check(data=json.dumps({"text": TEXT})).json == check(text=TEXT).json


def test_auto_detects_our_languages_and_leaves_others_alone(check):
    result = check(text=TEXT, language="auto", preferredVariants="en-GB,ha-NG").json
    assert result["language"]["detectedLanguage"]["code"] == "ha-NG"
    assert result["matches"]
    french = check(text="Les enfants sont partis à l’école ce matin.", language="auto").json
    assert (french["language"]["code"], french["matches"]) == ("und", [])


def test_rule_switches(check):
    def rules(**form):
        return {match["rule"]["id"] for match in check(text=TEXT, **form).json["matches"]}

    spelling = rules(disabledCategories="GRAMMAR")
    context = rules(disabledCategories="TYPOS")
    assert spelling and context and not spelling & context
    assert rules() == spelling | context
    assert rules(disabledRules=",".join(context)) == spelling
    assert rules(enabledOnly="true", enabledRules=",".join(context)) == context
    assert rules(enabledOnly="true", enabledCategories="TYPOS") == spelling
    assert rules(personalWords="kungiya") == context


def test_a_grey_word_is_a_hint_that_follows_the_spelling_switch(check):
    def words(**form):
        return [utf16_slice(VERDICTS, match) for match in check(text=VERDICTS, **form).json["matches"]]

    grey, red = check(text=VERDICTS).json["matches"]
    assert_shape(grey, MATCH)
    assert (grey["type"]["typeName"], grey["rule"]["issueType"]) == ("Hint", "style")
    assert (grey["rule"]["id"], grey["rule"]["category"]["id"]) == ("unknown-word", "UNKNOWN_WORDS")
    assert {each["shortDescription"] for each in grey["replacements"]} == {"if it is a slip"}
    assert list(red["replacements"][0]) == ["value"]
    assert words(disabledRules="unknown-word") == words(disabledCategories="UNKNOWN_WORDS") == ["kungiya"]
    assert words(disabledCategories="TYPOS") == []
    assert words(disabledCategories="GRAMMAR") == ["tsumbura", "kungiya"]
    assert words(enabledOnly="true", enabledCategories="UNKNOWN_WORDS") == ["tsumbura"]


@pytest.mark.parametrize(
    ("default", "asked", "is_strict"),
    [(False, "", False), (False, "true", True), (True, "", True), (True, "false", False)],
)
def test_strict_checking_by_request_or_by_default(default, asked, is_strict):
    form = {"language": "ha", "text": VERDICTS, "strict": asked}
    matches = create_app(strict=default).test_client().post("/v2/check", data=form).json["matches"]
    kinds = [match["rule"]["issueType"] for match in matches]
    assert kinds == (["misspelling"] * 3 if is_strict else ["style", "misspelling"])


def test_messages_follow_the_clients_language(client):
    form = {"language": "ha", "text": TEXT}
    [match, *_] = client.post("/v2/check", data=form, headers={"Accept-Language": "fr-SN,en;q=0.5"}).json[
        "matches"
    ]
    assert match["message"] == harafi.load("ha").check(TEXT, ui_language="fr")[0].message


@pytest.mark.parametrize(
    ("form", "status", "cause"),
    [
        ({}, 400, "'text' or the 'data'"),
        ({"text": "a", "data": "{}"}, 400, "'text' or the 'data'"),
        ({"text": "a", "language": ""}, 400, "'language'"),
        ({"text": "a", "language": "xx-YY"}, 400, "xx-YY"),
        ({"text": "a", "enabledOnly": "true"}, 400, "enabledRules"),
        ({"text": "a", "strict": "very"}, 400, "'strict'"),
        ({"data": "{"}, 400, "not valid JSON"),
        ({"data": "[" * 100_000}, 400, "not valid JSON"),
        ({"data": "[]"}, 400, "JSON object"),
        ({"data": '{"annotation": 3}'}, 400, "list of objects"),
        ({"data": '{"annotation": [{"text": 3}]}'}, 400, "Each annotation"),
        ({"text": "a" * (CHECK_CHARACTERS + 1)}, 413, "limit of 100,000"),
        ({"text": "a" * BODY_BYTES}, 413, "limit of 4 MB"),
    ],
)
def test_a_bad_request_gets_its_cause_as_plain_text(check, form, status, cause):
    response = check(**form)
    assert (response.status_code, response.mimetype) == (status, "text/plain")
    assert cause in response.text


def test_other_sites_are_kept_out(client):
    def allowed(origin):
        return client.get("/v2/languages", headers={"Origin": origin}).headers.get(
            "Access-Control-Allow-Origin"
        )

    assert client.get("/v2/languages", headers={"Host": "other.example"}).status_code == 403
    assert allowed("https://other.example") is None
    assert allowed("https://allowed.example") == "https://allowed.example"


def test_a_failure_is_logged_without_the_text(client, check, monkeypatch, caplog):
    def fail(_, text, **options):
        raise KeyError(text)

    monkeypatch.setattr(type(harafi.load("ha-NE")), "check", fail)
    assert check(text=TEXT).status_code == 500
    streamed = client.post("/editor/check", json={"text": TEXT, "language": "ha"}).text
    assert "Harafi failed" in json.loads(streamed.splitlines()[-1])["error"]
    assert caplog.text.count("KeyError\n") == 2
    assert "makaranta" not in caplog.text


@pytest.mark.parametrize(("strict", "ticks"), [(False, [False, True]), (True, [True, True])])
def test_a_change_to_a_grey_word_is_not_ticked(client, monkeypatch, strict, ticks):
    sure = [harafi.Correction(*each, 1.0, [], True) for each in [(7, 15, "tsumbula"), (40, 47, "ƙungiya")]]
    monkeypatch.setattr(harafi.Checker, "corrections", lambda *_, **options: sure)
    answer = client.post("/editor/correct", json={"text": VERDICTS, "language": "ha", "strict": strict}).text
    assert [each["isSure"] for each in json.loads(answer.splitlines()[-1])["corrections"]] == ticks


@pytest.mark.parametrize("field", ["text", "language", "words", "choices", "start"])
def test_the_editors_routes_name_a_bad_field(client, field):
    response = client.post("/editor/correct", json={"text": TEXT, "language": "ha", field: [[1, 2]]})
    assert (response.status_code, f"'{field}'" in response.json["error"]) == (400, True)


def test_rectify_explains_changes_and_exceptions(client):
    result = client.post("/api/rectify", json={"text": "Le coût est sûr.", "ui_language": "fr"}).json
    assert result["text"] == "Le cout est sûr."
    change, exception = result["changes"]
    assert "circonflexe" in change.pop("explanation")
    assert change == {
        "start": 3,
        "end": 7,
        "old": "coût",
        "new": "cout",
        "rules": ["circumflex"],
        "exception": False,
    }
    assert (exception["new"], exception["exception"]) == ("sûr", True)


def test_rectify_keeps_a_pages_markup(client):
    page = "<p title='coût'>Le <b>co</b>&ucirc;t<li>vingt<li>deux"
    result = client.post("/api/rectify", json={"text": page, "format": "html", "explain": True}).json
    assert result["text"] == page.replace("&ucirc;", "u")
    assert [page[change["start"] : change["end"]] for change in result["changes"]] == ["co</b>&ucirc;t"]
    assert result["explained"] == rectify_html(page, explain=True)


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ([], "object"),
        ({"text": 1}, "'text'"),
        ({"text": "", "format": "pdf"}, "'format'"),
        ({"text": "", "explain": "no"}, "'explain'"),
    ],
)
def test_rectify_names_a_bad_field(client, body, cause):
    response = client.post("/api/rectify", json=body)
    assert response.status_code == 400
    assert cause in response.json["error"]


def test_a_real_client_against_the_real_server():
    with serving("--allow-origin", "app://obsidian.md") as server:
        with language_tool_python.LanguageTool("ha-NE", remote_server=server.plug_in_url) as tool:
            assert [match.rule_id for match in tool.check("Sun kafa kungiya.")] == ["HARAFI_SPELLER_RULE"]
            assert tool.correct("😀 Sun kafa kungiya.") == "😀 Sun kafa ƙungiya."
            tool.disable_spellchecking()
            assert tool.check("Sun kafa kungiya.") == []
        assert requests.get(f"{server.url}v2/check", {"language": "ha", "text": TEXT}).json()["matches"]
        as_obsidian = requests.post(
            f"{server.plug_in_url}/v2/check",
            {"language": "auto", "data": json.dumps({"annotation": [{"text": TEXT}]})},
            headers={"Origin": "app://obsidian.md"},
            allow_redirects=False,
        )
        assert as_obsidian.headers["Access-Control-Allow-Origin"] == "app://obsidian.md"
        assert as_obsidian.json()["matches"]
        assert requests.post(f"{server.url}v2/check", {"text": "a" * BODY_BYTES}).status_code == 413
        port = server.url.rstrip("/").rpartition(":")[2]
        second = subprocess.run(
            [*COMMAND, "serve", "--port", port], capture_output=True, text=True, timeout=120
        )
        assert (second.returncode, "cannot listen" in second.stderr) == (2, True)
    assert server.output == ""
