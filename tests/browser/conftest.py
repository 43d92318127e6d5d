import shutil

import pytest

from server.serving import serving

PATIENCE_MILLISECONDS = 60_000


@pytest.fixture(scope="session")
def editor_url():
    with serving() as server:
        yield server.url


@pytest.fixture(scope="module")
def chromium(unavailable):
    from playwright.sync_api import expect, sync_playwright

    program = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
    if not program:
        unavailable("Chromium is not installed")
    expect.set_options(timeout=PATIENCE_MILLISECONDS)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program)
        yield browser
        browser.close()


@pytest.fixture
def visit(chromium, editor_url):
    """Opens the editor in a fresh profile. A script error, or a request to another server, fails the test."""
    contexts, problems = [], []

    def open_page(view="", **options):
        context = chromium.new_context(**{"locale": "en-GB", **options})
        contexts.append(context)
        context.set_default_timeout(PATIENCE_MILLISECONDS)
        context.on("weberror", lambda error: problems.append(error.error))
        context.on("request", lambda sent: editor_url in sent.url or problems.append(sent.url))
        page = context.new_page()
        page.goto(editor_url + view)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert problems == []


@pytest.fixture
def page(visit):
    page = visit()
    page.select_option("#language", "ha-NE")
    return page
