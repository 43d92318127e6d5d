"""Speaks to the editor. The work runs in threads, so that edits keep arriving and can make it needless."""

from __future__ import annotations

import asyncio
import logging
import threading
from functools import partial
from importlib.metadata import version
from typing import Any, Callable, Iterator, TypeVar

from lsprotocol import types
from pygls.exceptions import JsonRpcInvalidParams
from pygls.lsp.server import LanguageServer
from pygls.protocol import LanguageServerProtocol, lsp_method

from harafi.errors import HarafiError
from harafi.formats.mending import corrections_of, restorations_of
from harafi.lsp import answers
from harafi.lsp.buffer import Buffer, Checked, Settings

Result = TypeVar("Result")

#: A check waits this long for the next key.
_PAUSE_SECONDS = 0.15


class _Abandoned(Exception):
    """Ends work in a thread when nobody waits for its result."""


async def _in_thread(work: Callable[[Callable[[float], None]], Result]) -> Result:
    """`work` is given a function to call after each step, which stops it once this task is cancelled."""
    abandoned = threading.Event()

    def advance(_share: float) -> None:
        if abandoned.is_set():
            raise _Abandoned

    try:
        return await asyncio.get_running_loop().run_in_executor(None, work, advance)
    finally:
        abandoned.set()


class _Protocol(LanguageServerProtocol):
    @lsp_method(types.TEXT_DOCUMENT_DID_CHANGE)
    def lsp_text_document__did_change(self, params: types.DidChangeTextDocumentParams) -> Iterator[Any]:
        """Leaves the edit to `Buffer`: pygls would apply it too, to lines that it counts differently."""
        yield self.fm.features[types.TEXT_DOCUMENT_DID_CHANGE], (params,), None


class Server(LanguageServer):
    def __init__(self, settings: Settings) -> None:
        super().__init__("Harafi", version("harafi"), protocol_cls=_Protocol)
        self.settings = settings
        self.buffers: dict[str, Buffer] = {}
        #: For each open document, the check of its present text. It gives None if it failed.
        self._checks: dict[str, asyncio.Task[Checked | None]] = {}
        #: The checks of whole documents, which follow a save and which nothing waits for.
        self._whole_checks: dict[str, asyncio.Task[None]] = {}
        self._problems: dict[str, str | None] = {}

    @property
    def takes_versioned_edits(self) -> bool:
        workspace = self.client_capabilities.workspace
        return bool(workspace and workspace.workspace_edit and workspace.workspace_edit.document_changes)

    def tell(self, message: str, kind: types.MessageType = types.MessageType.Warning) -> None:
        self.window_show_message(types.ShowMessageParams(kind, f"Harafi: {message}"))

    def check_soon(self, uri: str, pause: float = 0) -> None:
        self._stop_checking(uri)
        self._checks[uri] = asyncio.ensure_future(self._check(self.buffers[uri], pause))

    def check_whole(self, uri: str) -> None:
        async def after_the_usual_check() -> None:
            await self.checked(uri)
            whole = asyncio.ensure_future(self._check(self.buffers[uri], whole=True))
            await whole
            self._checks[uri] = whole

        # One stays listed until the next edit, so a second save costs nothing.
        if uri not in self._whole_checks:
            self._whole_checks[uri] = asyncio.ensure_future(after_the_usual_check())

    async def checked(self, uri: str) -> Checked | None:
        """The present text's check. None if it failed, or if the text was edited during the wait."""
        check = self._checks.get(uri)
        if check is None:
            return None
        await asyncio.wait([check])
        return None if check.cancelled() else check.result()

    def close(self, uri: str) -> None:
        if self.buffers.pop(uri, None):
            self._stop_checking(uri)
            self._problems.pop(uri, None)
            self.text_document_publish_diagnostics(types.PublishDiagnosticsParams(uri, []))

    def _stop_checking(self, uri: str) -> None:
        for tasks in (self._checks, self._whole_checks):
            if uri in tasks:
                tasks.pop(uri).cancel()

    async def _check(self, buffer: Buffer, pause: float = 0, whole: bool = False) -> Checked | None:
        await asyncio.sleep(pause)
        checked, diagnostics, problem = None, [], None
        try:
            checked = await _in_thread(partial(buffer.check, buffer.version, buffer.text, whole=whole))
            diagnostics = answers.diagnostics(checked, answers.findings_to_show(checked, buffer.last_edit))
            if len(diagnostics) < len(checked.findings):
                problem = f"only the {len(diagnostics):,} findings around the last edit are shown"
        except HarafiError as error:
            problem = str(error)
        except Exception as error:
            logging.getLogger(__name__).exception("The check failed")
            problem = f"the check failed with {type(error).__name__}; the editor's log says where"
        # Said once, and not again at every key.
        if problem and problem != self._problems.get(buffer.uri):
            self.tell(f"{buffer.name}: {problem}")
        self._problems[buffer.uri] = problem
        self.text_document_publish_diagnostics(
            types.PublishDiagnosticsParams(buffer.uri, diagnostics, buffer.version)
        )
        return checked


# pygls gives the server to a handler whose first parameter is called `ls`.
def _initialize(ls: Server, params: types.InitializeParams) -> None:
    encoding = types.PositionEncodingKind(ls.workspace.position_encoding).value
    ui_language = (params.locale or "en").replace("_", "-").partition("-")[0].lower()
    ls.settings = ls.settings._replace(position_encoding=encoding, ui_language=ui_language)


def _opened(ls: Server, params: types.DidOpenTextDocumentParams) -> None:
    ls.buffers[params.text_document.uri] = Buffer(params.text_document, ls.settings)
    ls.check_soon(params.text_document.uri)


def _changed(ls: Server, params: types.DidChangeTextDocumentParams) -> None:
    if buffer := ls.buffers.get(params.text_document.uri):
        buffer.edit(params.text_document.version, params.content_changes)
        ls.check_soon(buffer.uri, _PAUSE_SECONDS)


def _saved(ls: Server, params: types.DidSaveTextDocumentParams) -> None:
    if params.text_document.uri in ls.buffers:
        ls.check_whole(params.text_document.uri)


def _closed(ls: Server, params: types.DidCloseTextDocumentParams) -> None:
    ls.close(params.text_document.uri)


async def _code_actions(ls: Server, params: types.CodeActionParams) -> list[types.CodeAction]:
    def is_wanted(kind: str | None) -> bool:
        only = params.context.only
        return not only or any(f"{kind}.".startswith(f"{getattr(each, 'value', each)}.") for each in only)

    checked, language = await ls.checked(params.text_document.uri), ls.settings.ui_language
    if checked is None:
        return []
    fixes = answers.quick_fixes(checked, params.range, language, ls.takes_versioned_edits)
    actions = await _in_thread(lambda _: list(fixes)) if is_wanted("quickfix") else []
    return actions + [each for each in answers.document_actions(checked, language) if is_wanted(each.kind)]


def _learn(ls: Server, uri: str, typed: str, chosen: str) -> None:
    if uri in ls.buffers:
        ls.buffers[uri].learn(typed, chosen)


def _add_word(ls: Server, word: str) -> None:
    try:
        ls.settings.words.add(word)
    except HarafiError as error:
        ls.tell(str(error), types.MessageType.Error)
        return
    for uri in ls.buffers:
        ls.check_soon(uri)


async def _restore(ls: Server, uri: str) -> None:
    await _rewrite(ls, uri, corrects=False)


async def _correct(ls: Server, uri: str) -> None:
    await _rewrite(ls, uri, corrects=True)


async def _rewrite(ls: Server, uri: str, *, corrects: bool) -> None:
    buffer = ls.buffers.get(uri)
    if buffer is None:
        raise JsonRpcInvalidParams(f"{uri} is not open")
    checked = await ls.checked(uri)
    if checked is None:
        return ls.tell(f"{buffer.name} has not been checked, so nothing was changed")
    rechecker = checked.rechecker
    if rechecker is None:
        return ls.tell(f"{buffer.name}: cannot tell the language: name it with --lang")
    find = partial(corrections_of, accepts=rechecker.accepts) if corrects else restorations_of
    changes = await _in_thread(lambda advance: list(find(checked.file, rechecker.checker, advance)))
    if ls.buffers.get(uri) is not buffer or buffer.text != checked.file.text:
        return ls.tell(f"{buffer.name} was edited meanwhile, so nothing was changed. Try again.")
    if changes:
        edit = answers.workspace_edit(
            checked._replace(version=buffer.version), changes, ls.takes_versioned_edits
        )
        answer = await ls.workspace_apply_edit_async(types.ApplyWorkspaceEditParams(edit, "Harafi"))
        if not answer.applied:
            return ls.tell(f"the editor refused the changes to {buffer.name}")
    ls.tell(f"changes to {buffer.name}: {len(changes)}", types.MessageType.Info)


def serve(settings: Settings) -> None:
    """Talk on standard input and output until the editor leaves."""
    # pygls's log quotes messages, which hold the writer's text.
    logging.getLogger("pygls").setLevel(logging.CRITICAL)
    server = Server(settings)
    kinds = [types.CodeActionKind.QuickFix, *answers.DOCUMENT_KINDS.values()]
    server.feature(types.INITIALIZE)(_initialize)
    server.feature(types.TEXT_DOCUMENT_DID_OPEN)(_opened)
    server.feature(types.TEXT_DOCUMENT_DID_CHANGE)(_changed)
    server.feature(types.TEXT_DOCUMENT_DID_SAVE)(_saved)
    server.feature(types.TEXT_DOCUMENT_DID_CLOSE)(_closed)
    server.feature(types.TEXT_DOCUMENT_CODE_ACTION, types.CodeActionOptions(kinds))(_code_actions)
    server.command(answers.LEARN)(_learn)
    server.command(answers.ADD_WORD)(_add_word)
    server.command(answers.RESTORE)(_restore)
    server.command(answers.CORRECT)(_correct)
    server.start_io()
