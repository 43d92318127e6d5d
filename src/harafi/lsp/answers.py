"""Findings and changes in the protocol's terms: diagnostics, code actions and edits."""

from __future__ import annotations

from typing import Iterable, Iterator, Sequence

from lsprotocol import types

from harafi.engine import messages
from harafi.findings import GREY, RED, Finding, Replacement
from harafi.formats.checking import BLUE, colour_of
from harafi.lsp.buffer import Checked
from harafi.lsp.personal_words import fits_a_list

ADD_WORD, LEARN, RESTORE, CORRECT = "harafi.addWord", "harafi.learn", "harafi.restore", "harafi.correct"
# Not `source.fixAll`, which many editors are set to run unseen at each save.
DOCUMENT_KINDS = {RESTORE: "source.harafi.restore", CORRECT: "source.harafi.correct"}

#: All of them are sent after each edit, and more would slow the editor.
MOST_DIAGNOSTICS = 5000
#: A selection may hold any number of findings, and each costs a search.
_MOST_FINDINGS_TO_FIX = 10

_SEVERITIES = {
    RED: types.DiagnosticSeverity.Error,
    BLUE: types.DiagnosticSeverity.Warning,
    GREY: types.DiagnosticSeverity.Hint,
}
_TITLES = {
    "change": {"en": "Change “{}” to “{}”", "fr": "Remplacer « {} » par « {} »"},
    "delete": {"en": "Delete “{}”", "fr": "Supprimer « {} »"},
    ADD_WORD: {"en": "Add “{}” to my words", "fr": "Ajouter « {} » à mes mots"},
    RESTORE: {"en": "Restore letters in the document", "fr": "Rétablir les lettres du document"},
    CORRECT: {"en": "Correct the document", "fr": "Corriger le document"},
}


def diagnostics(checked: Checked, findings: Sequence[Finding]) -> list[types.Diagnostic]:
    ranges = checked.lines.ranges(checked.file.span(each.start, each.end) for each in findings)
    return [
        types.Diagnostic(place, each.message, _SEVERITIES[colour_of(each)], code=each.rule, source="Harafi")
        for each, place in zip(findings, ranges)
    ]


def findings_to_show(checked: Checked, near: int) -> list[Finding]:
    """All of them, or if there are too many, those around an offset in the text."""
    if len(checked.findings) <= MOST_DIAGNOSTICS:
        return checked.findings
    before = sum(checked.file.span(each.start, each.end)[0] < near for each in checked.findings)
    first = max(0, min(before - MOST_DIAGNOSTICS // 2, len(checked.findings) - MOST_DIAGNOSTICS))
    return checked.findings[first : first + MOST_DIAGNOSTICS]


def workspace_edit(checked: Checked, changes: Iterable[Replacement], versioned: bool) -> types.WorkspaceEdit:
    """Changes to the prose, as edits of the text. A version lets the editor refuse late ones."""
    in_text = list(checked.file.edits(changes))
    ranges = checked.lines.ranges((start, end) for start, end, _ in in_text)
    edits = [types.TextEdit(place, change.text) for change, place in zip(in_text, ranges)]
    if not versioned:
        return types.WorkspaceEdit(changes={checked.uri: edits})
    document = types.OptionalVersionedTextDocumentIdentifier(uri=checked.uri, version=checked.version)
    return types.WorkspaceEdit(document_changes=[types.TextDocumentEdit(document, edits)])


def quick_fixes(
    checked: Checked, selection: types.Range, ui_language: str, versioned: bool
) -> Iterator[types.CodeAction]:
    """For each finding that the selection touches: its suggestions, best first, then adding the word."""
    if checked.rechecker is None:
        return
    for finding in _touched(checked, selection)[:_MOST_FINDINGS_TO_FIX]:
        fixed = diagnostics(checked, [finding])
        fixes = checked.rechecker.suggestions(checked.file.prose, finding)
        for rank, fix in enumerate(fixes):
            change = Replacement(finding.start, finding.end, fix)
            if checked.file.file_format != "text" and not checked.file.allows(change):
                continue
            title = _title("change" if fix else "delete", ui_language, finding.text, fix)
            yield types.CodeAction(
                title,
                types.CodeActionKind.QuickFix,
                diagnostics=fixed,
                # An editor may apply a preferred fix unseen, and a grey word may well be right.
                is_preferred=rank == 0 and colour_of(finding) != GREY,
                edit=workspace_edit(checked, [change], versioned),
                command=types.Command(title, LEARN, arguments=[checked.uri, finding.text, fix]),
            )
        if _can_be_added(finding, fixes):
            title = _title(ADD_WORD, ui_language, finding.text)
            command = types.Command(title, ADD_WORD, arguments=[finding.text])
            yield types.CodeAction(title, types.CodeActionKind.QuickFix, diagnostics=fixed, command=command)


def document_actions(checked: Checked, ui_language: str) -> Iterator[types.CodeAction]:
    """They carry a command and no edit, since an editor asks for them whenever the cursor moves."""
    for name, kind in DOCUMENT_KINDS.items() if checked.rechecker else ():
        title = _title(name, ui_language)
        yield types.CodeAction(title, kind, command=types.Command(title, name, arguments=[checked.uri]))


def _touched(checked: Checked, selection: types.Range) -> list[Finding]:
    first, last = map(checked.lines.offset, (selection.start, selection.end))
    spans = (checked.file.span(each.start, each.end) for each in checked.findings)
    return [each for each, (start, end) in zip(checked.findings, spans) if start <= last and first <= end]


def _can_be_added(finding: Finding, fixes: list[str]) -> bool:
    """A word list settles a word, but not a missing capital, a repeat or punctuation."""
    only_lacks_capital = colour_of(finding) == BLUE and finding.text.lower() in map(str.lower, fixes[:1])
    return fits_a_list(finding.text) and not only_lacks_capital


def _title(name: str, ui_language: str, *words: str) -> str:
    return messages.choose(_TITLES[name], ui_language).format(*words)
