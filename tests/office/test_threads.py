"""Writer must not freeze, whichever thread calls us and whatever it holds."""

import threading
from concurrent.futures import ThreadPoolExecutor

import unohelper
from com.sun.star.util import XModifyListener

from office.harness import locale_of
from office.harness.writer import wait_for_underlines
from office.menu_support import HAUSA, PLAIN, run


def test_the_proofreader_answers_while_the_main_thread_is_held(office):
    text = "Su zasu zo."
    office.writer(text, "ha-NG")
    proofreader = office.create("org.harafi.Proofreader")

    def proofread():
        result = proofreader.doProofreading("unseen", text, locale_of("ha-NG"), 0, len(text), ())
        return [error.aRuleIdentifier for error in result.aErrors]

    with ThreadPoolExecutor(1) as other_thread:
        rules = office.on_main_thread(lambda: other_thread.submit(proofread).result(timeout=30))
    assert rules == ["word-division"]


def test_a_command_from_a_script_changes_the_text_on_another_thread_than_the_scripts(office):
    document, threads = office.writer(PLAIN, "ha-NG"), []

    class AtFirstChange(unohelper.Base, XModifyListener):
        # A call back from the thread that serves this test would run on this test's thread.
        def modified(self, event):
            threads.append(threading.current_thread())
            document.removeModifyListener(self)

        def disposing(self, event):
            pass

    document.setModified(False)
    document.addModifyListener(AtFirstChange())
    run(office, document, "restore")
    assert document.Text.String == HAUSA
    assert threads[0] is not threading.current_thread()


def test_a_command_runs_once_when_its_caller_holds_libreoffices_lock(office):
    document = office.writer("gida", "ha-NG")

    class AtFirstChange(unohelper.Base, XModifyListener):
        def modified(self, event):
            document.removeModifyListener(self)
            run(office, document, "insert?letter=%C6%99")

        def disposing(self, event):
            pass

    document.setModified(False)
    document.addModifyListener(AtFirstChange())
    document.setModified(True)
    office.settle()
    assert document.Text.String.count("ƙ") == 1


def test_documents_and_personal_words_change_while_both_services_work(office, personal_dictionary):
    for _ in range(5):
        document = office.writer(f"Su zasu zo. {PLAIN}.\n" * 30, "ha-NG")
        personal_dictionary.add("zasu")
        run(office, document, "restore")
        personal_dictionary.remove("zasu")
        assert document.Text.String.count(HAUSA) == 30
        office.close_documents()
    office.writer("Su zasu zo.", "ha-NG")
    wait_for_underlines(office, "zasu", ["blue"])
