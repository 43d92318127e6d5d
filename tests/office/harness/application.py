"""One running LibreOffice."""

import contextlib
from concurrent.futures import Future
from functools import partial
from operator import itemgetter
from pathlib import Path

import psutil
import uno
import unohelper
from com.sun.star.awt import XCallback
from com.sun.star.uno import Exception as UnoException

from harafi_office.locales import locale_of
from office.harness.widgets import Widget, context_of, role_number
from remote import control
from remote.control import properties
from waiting import wait_for

_COMPLEX_SCRIPT = 3  # com.sun.star.i18n.ScriptType


class _Errand(unohelper.Base, XCallback):
    def __init__(self, work):
        self._work = work
        self.outcome = Future()

    def notify(self, data):
        try:
            self.outcome.set_result(self._work())
        except Exception as error:
            self.outcome.set_exception(error)


class Office:
    """With a `screen` it has windows; without, it is headless. What it prints goes to `log_file`."""

    def __init__(self, profile, screen=None, ui_language="en-US", environment=None):
        self.profile = profile
        self.screen = screen
        self.log_file = profile.folder.with_suffix(".log")
        self._arguments = ["--nodefault" if screen else "--headless", f"--language={ui_language}"]
        self._environment = {"LC_ALL": "C.UTF-8", **(environment or {})}
        if screen:
            # Under the gtk3 plugin, a remote call can hang in the clipboard.
            self._environment.update(DISPLAY=screen.display, SAL_USE_VCLPLUGIN="gen")
        self._running = contextlib.ExitStack()
        self.start()

    def start(self):
        log = self._running.enter_context(self.log_file.open("ab"))
        self.process, pipe = self._running.enter_context(
            self.profile.running(self._arguments, self._environment, log)
        )
        try:
            self.context = control.connect(pipe)
        except BaseException:
            self._running.close()
            raise
        self.desktop = self.create("com.sun.star.frame.Desktop")

    def stop(self):
        """Quit as a user does, so that settings and dictionaries are saved."""
        with self._running:
            if self.process.poll() is None:
                self.close_documents()
                control.terminate(self.context)
                assert self.process.wait(60) == 0, "LibreOffice did not quit cleanly"

    def kill(self):
        self._running.close()

    def restart(self):
        self.stop()
        self.start()

    @property
    def version(self):
        product = self.configuration("/org.openoffice.Setup/Product")
        return tuple(map(int, product.ooSetupVersion.split(".")))

    def log(self):
        return self.log_file.read_text(encoding="utf-8", errors="replace")

    def open_dictionaries(self):
        """The codes of the dictionaries that LibreOffice has mapped into memory."""
        processes = psutil.Process(self.process.pid).children(recursive=True)
        files = [Path(mapped.path) for process in processes for mapped in process.memory_maps()]
        return {file.stem for file in files if file.suffix == ".harafi"}

    def create(self, service):
        return control.create(self.context, service)

    def on_main_thread(self, function, *arguments):
        """Make calls as a click would: those made from within a callback run on the thread that called back.

        On any other thread, a change to a dictionary or a linguistic option can deadlock LibreOffice itself.
        """
        errand = _Errand(lambda: function(*arguments))
        self.create("com.sun.star.awt.AsyncCallback").addCallback(errand, None)
        return errand.outcome.result(timeout=60)

    def configuration(self, path, writable=False):
        access = "ConfigurationUpdateAccess" if writable else "ConfigurationAccess"
        provider = self.create("com.sun.star.configuration.ConfigurationProvider")
        return provider.createInstanceWithArguments(
            f"com.sun.star.configuration.{access}", properties(nodepath=path)
        )

    # Documents

    def _load(self, url, **options):
        document = self.desktop.loadComponentFromURL(
            url, "_blank", 0, properties(OnMainThread=True, **options)
        )
        assert document, f"LibreOffice could not open {url}"
        if self.screen and not options.get("Hidden"):
            self.focus(document)
        return document

    def new_document(self, kind="swriter"):
        return self._load(f"private:factory/{kind}")

    def open(self, path, **options):
        return self._load(uno.systemPathToFileUrl(str(path)), **options)

    def focus(self, document):
        """Bring the document's window forward, filling the screen, and wait until keys would reach it."""
        frame = document.getCurrentController().getFrame()
        frame.getContainerWindow().IsMaximized = True
        frame.getContainerWindow().toFront()
        wait_for(
            lambda: self.screen.active_title().startswith(document.getTitle()), "the window to be active"
        )
        self.settle()

    def settle(self):
        """Let LibreOffice finish what it has queued, such as layout and automatic spell checking."""
        self.on_main_thread(self.create("com.sun.star.awt.Toolkit").processEventsToIdle)

    def writer(self, text="", tag=None):
        """A new text document. `tag` is set for the script of `text`, or for Western text if it is empty."""
        document = self.new_document()
        # LibreOffice may take a paragraph that changes just as its check ends for a checked one.
        proofreading = self.create("com.sun.star.linguistic2.ProofreadingIterator")
        wait_for(lambda: not proofreading.isProofreading(document), "the empty document to be proofread")
        self.on_main_thread(self._fill, document, text, tag)
        return document

    def _fill(self, document, text, tag):
        if tag:
            script = self.create("com.sun.star.i18n.BreakIterator").getScriptType(text, 0) if text else None
            attribute = "CharLocaleComplex" if script == _COMPLEX_SCRIPT else "CharLocale"
            document.createInstance("com.sun.star.text.Defaults").setPropertyValue(attribute, locale_of(tag))
        body = document.getText()
        body.insertString(body.getEnd(), text.replace("\n", "\r"), False)

    def dispatch(self, document, url, **arguments):
        frame = document.getCurrentController().getFrame()
        helper = self.create("com.sun.star.frame.DispatchHelper")
        execute = partial(helper.executeDispatch, frame, url, "", 0, properties(**arguments))
        # Our own commands must find the main thread by themselves.
        return self.on_main_thread(execute) if url.startswith(".uno:") else execute()

    def close_documents(self):
        for document in tuple(self.desktop.getComponents()):
            with contextlib.suppress(UnoException, AttributeError):
                self.on_main_thread(document.close, True)

    # Spelling, through LibreOffice's own dispatcher

    def _speller(self):
        return self.create("com.sun.star.linguistic2.LinguServiceManager").getSpellChecker()

    def is_valid(self, word, tag, **options):
        # The plain names are ambiguous from Python: XSpellChecker1 has them too.
        ask = self._speller().com_sun_star_linguistic2_XSpellChecker_isValid
        return ask(word, locale_of(tag), properties(**options))

    def spell(self, word, tag, **options):
        ask = self._speller().com_sun_star_linguistic2_XSpellChecker_spell
        return ask(word, locale_of(tag), properties(**options))

    def suggestions(self, word, tag, **options):
        return list(self.spell(word, tag, **options).getAlternatives())

    def proofreading_errors(self, document):
        """What LibreOffice's proofreading finds in the whole document."""
        return [
            error
            for paragraph in control.flat_paragraphs(document)
            for error in control.proofreading_errors(self.context, document, paragraph)
        ]

    # The screen

    def widgets(self, role=None, name=None):
        """The matching widgets that are showing now, those of dialogs and menus first."""
        toolkit = self.create("com.sun.star.awt.Toolkit")
        windows = []
        for index in reversed(range(toolkit.getTopWindowCount())):
            try:
                window = toolkit.getTopWindow(index)
                if context := window and window.isVisible() and context_of(window):
                    windows.append((context.getAccessibleRole() == role_number("root pane"), context))
            except (UnoException, AttributeError):
                continue  # It has just closed.
        for _, context in sorted(windows, key=itemgetter(0)):
            yield from Widget(context, self.screen).find_all(role, name)

    def accessible(self, role=None, name=None, timeout=60):
        """Wait for a widget, such as `accessible("push button", "OK")`."""
        return wait_for(lambda: next(self.widgets(role, name), None), f"the {role} {name!r}", timeout)
