"""The add-ons in the real Firefox and Thunderbird. Slow, so it runs only when named: see docs/hunspell.md."""

import os
import shutil
from urllib.parse import quote

import pytest

import harafi
from export.marionette import running
from export.words import TABLES
from harafi.export.mozilla import export_add_on
from waiting import wait_for

# What "Install Add-on From File" does once the user has agreed. It checks the signature in the same way.
INSTALL = """async path => {
    const { AddonManager } = ChromeUtils.importESModule("resource://gre/modules/AddonManager.sys.mjs");
    const install = await AddonManager.getInstallForFile(await IOUtils.getFile(path));
    if (install.error) return AddonManager.errorToString(install.error);
    return (await install.install()).isActive ? "active" : "disabled";
}"""
UNDERLINED = """editor => {
    const marks = editor.selectionController.getSelection(Ci.nsISelectionController.SELECTION_SPELLCHECK);
    return Array.from({ length: marks.rangeCount }, (_, index) => marks.getRangeAt(index).toString());
}"""
COMPOSE = """async (tag, text) => {
    Services.prefs.setCharPref("spellchecker.dictionary", tag);
    const { MailServices } = ChromeUtils.importESModule("resource:///modules/MailServices.sys.mjs");
    if (!MailServices.accounts.allIdentities.length) {
        const identity = MailServices.accounts.createIdentity();
        identity.email = "writer@example.invalid";
        MailServices.accounts.createLocalMailAccount().addIdentity(identity);
    }
    const make = name => Cc[`@mozilla.org/messengercompose/${name};1`];
    const message = make("composeparams").createInstance(Ci.nsIMsgComposeParams);
    message.composeFields = make("composefields").createInstance(Ci.nsIMsgCompFields);
    message.identity = MailServices.accounts.allIdentities[0];
    const opened = new Promise(done => Services.obs.addObserver(done, "domwindowopened"));
    MailServices.compose.OpenComposeWindowWithParams(null, message);
    const composer = await opened;
    await new Promise(done => composer.addEventListener("compose-editor-ready", done, true));
    await composer.ComposeChangeLanguage([tag]);
    composer.GetCurrentEditor().insertText(text);
}"""


@pytest.fixture(scope="module")
def add_ons(tmp_path_factory):
    folder = tmp_path_factory.mktemp("add-ons")
    return {tag: export_add_on(harafi.load(tag), folder) for tag in TABLES}


def find(unavailable, variable, *names):
    program = os.environ.get(variable) or next(filter(None, map(shutil.which, names)), None)
    return program or unavailable(f"{names[0]} is not installed, and {variable} is not set")


def install(session, add_ons):
    return {session.run("chrome", INSTALL, str(path)) for path in add_ons.values()}


def expect_underlines(session, context, editor, tag):
    """A change of dictionary takes a moment, during which the marks are those of the last one."""
    wrong = [word.lstrip("’") for word in TABLES[tag][1].split()]

    def underlined():
        words = session.run(context, f"() => ({UNDERLINED})({editor})")
        return [word.lstrip("’") for word in words]

    wait_for(lambda: underlined() == wrong, f"{wrong} alone to be underlined")


def type_in_firefox(session, tag):
    page = f'<meta charset="utf-8"><textarea lang="{harafi.load(tag).tag}" cols="90" rows="9"></textarea>'
    session.call("Marionette:SetContext", value="content")
    session.call("WebDriver:Navigate", url=f"data:text/html,{quote(page)}")
    (box,) = session.call("WebDriver:FindElement", using="tag name", value="textarea")["value"].values()
    session.call("WebDriver:ElementSendKeys", id=box, text=" ".join([*TABLES[tag][:2], ""]))
    expect_underlines(session, "content", "document.querySelector('textarea').editor", tag)


def test_firefox_underlines_the_wrong_words_alone(add_ons, tmp_path, unavailable):
    program = find(unavailable, "FIREFOX", "firefox-esr", "firefox")
    with running(program, tmp_path / "as it comes", {}) as session:
        outcome = install(session, add_ons)
        version = session.run("chrome", "() => AppConstants.MOZ_APP_VERSION_DISPLAY")
        print(f"Firefox {version}, with its default settings: {outcome}")
        if outcome == {"active"}:
            for tag in TABLES:
                type_in_firefox(session, tag)
            return
    # Only an ESR obeys the setting, so a release that wants a signature makes the docs wrong.
    assert (outcome, "esr" in version) == ({"ERROR_SIGNEDSTATE_REQUIRED"}, True)
    with running(program, tmp_path / "lenient", {"xpinstall.signatures.required": False}) as session:
        assert install(session, add_ons) == {"active"}
        for tag in TABLES:
            type_in_firefox(session, tag)


def test_thunderbird_underlines_the_wrong_words_alone(add_ons, tmp_path, unavailable):
    with running(find(unavailable, "THUNDERBIRD", "thunderbird"), tmp_path / "profile", {}) as session:
        assert install(session, add_ons) == {"active"}
        for tag in TABLES:
            session.run("chrome", COMPOSE, harafi.load(tag).tag, " ".join([*TABLES[tag][:2], ""]))
            editor = "Services.wm.getMostRecentWindow('msgcompose').GetCurrentEditor()"
            expect_underlines(session, "chrome", editor, tag)
            session.run("chrome", "() => Services.wm.getMostRecentWindow('msgcompose').close()")
