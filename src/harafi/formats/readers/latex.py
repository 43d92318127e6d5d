"""The prose of a LaTeX file. What is not known to be prose is left alone.

pylatexenc keeps offsets, but it recurses, and so fails on deep or unclosed groups.
"""

from __future__ import annotations

import re
import unicodedata
from typing import NamedTuple

from harafi.formats.readers import latex_commands as known
from harafi.formats.readers.extract import Extract
from harafi.formats.readers.latex_commands import CODE, INLINE, LINE, NOTE, VERBATIM

_BREAK = r"(?:\r\n|\r(?!\n)|\n)"
_BLANK_LINE = rf"{_BREAK}[ \t]*{_BREAK}"
# A comment takes its line end with it, unless a paragraph ends there.
_COMMENT = rf"%[^\r\n]*(?![^\r\n])(?:{_BREAK}[ \t]*(?![ \t\r\n]))?"
_NAME = r"\\(?:[^\W\d_]|@(?=[^\W\d_]))+"
_TOKEN = re.compile(
    rf"""(?P<comment>{_COMMENT}) | (?P<paragraph>{_BLANK_LINE}) | (?P<command>{_NAME}|\\[^\r\n]?)
       | (?P<math>\$\$?) | (?P<ligature>``?|''|---?|~) | (?P<sign>[{{}}\]&^_]|\#+\d?)""",
    re.VERBOSE,
)
_CODE_TOKEN = re.compile(rf"%[^\r\n]*|\\[^\r\n]|[{{}}\]$]|{_BLANK_LINE}")
#: What TeX passes over after a command's name, and between its arguments.
_GAP = re.compile(rf"[ \t]*(?:{_BREAK}[ \t]*(?![ \t\r\n]))?(?:{_COMMENT})*")
_COMMENTS = re.compile(rf"(?:{_COMMENT})*")
_STAR_OR_OVERLAY = re.compile(r"\*?(?:<[\d+.,|-]{1,40}>)?")
_ONE_TOKEN = re.compile(rf"{_NAME}|\\.")
_ACCENTED = re.compile(r"[ ]?(?:\{(?:\\(?=[ij]\}))?([^\W\d_])\}|\\([ij])\b(?:\{\}|[ ])?|([^\W\d_]))")
_ENVIRONMENT = re.compile(r"\s*\{([^{}\\]*)\}")
_DOCUMENT = re.compile(r"(?:^|(?<=[\r\n]))[^%\r\n]*?(?<![|+!])\\begin[ ]*\{document\}")
_FILE_NAME = re.compile(r"[ \t]+[^\s{}\\%]+")
_PARAMETERS = re.compile(r"[^{}\r\n]*")
_END = re.compile(r"\\end[ ]*\{([^{}]*)\}")
_CHARACTER = re.compile(r".", re.DOTALL)
_URL = re.compile(r"\{[^{}\r\n]*(?:\{[^{}\r\n]*\}[^{}\r\n]*)*\}?")
_CONDITION = re.compile(r"%[^\r\n]*|\\(?:(fi|else)\b|(if)(?!f\b|thenelse)|.)")
_OWN_VERBATIM = re.compile(r"\\(?:lstnewenvironment|DefineVerbatimEnvironment|excludecomment)\s*\{(\w+)\}")
_SHORTHAND = re.compile(r"\\(?:newcommand|def)\{?(\\[A-Za-z]+)\}?\{\\(begin|end)\{(\w{1,30}\*?)\}\}")
_ANY_COMMAND = re.compile(rf"%[^\r\n]*|{_NAME}|\\.")


class _Group(NamedTuple):
    closer: str
    kind: str
    #: The command's arguments after this one.
    rest: str


def read_latex(source: str) -> Extract:
    return _Reader(source).read()


class _Reader:
    def __init__(self, source: str) -> None:
        self._source = source
        self._prose = self._body = Extract(source)
        self._at = 0
        self._groups: list[_Group] = []
        self._has_unclosed_group = False
        self._own_verbatim = set(_OWN_VERBATIM.findall(source))
        #: Commands that stand for the start or the end of a formula, such as `\be` and `\ee`.
        self._shorthands = {
            name: edge
            for name, edge, environment in _SHORTHAND.findall(source)
            if known.CODE_ENVIRONMENTS.fullmatch(environment)
        }
        # Of the preamble only titles are kept, and the rest goes to an extract that is thrown away.
        self._preamble = Extract(source)
        self._title_depth = 0
        document = _DOCUMENT.search(source)
        self._preamble_end = document.end() if document else 0

    def read(self) -> Extract:
        while True:
            is_kept = self._at >= self._preamble_end or self._title_depth
            self._prose = prose = self._body if is_kept else self._preamble
            token = _TOKEN.search(self._source, self._at)
            prose.words(self._at, token.start() if token else len(self._source))
            if not token:
                return self._body
            start, self._at = token.span()
            if token.lastgroup == "paragraph":
                prose.end_line()
            elif token.lastgroup == "command":
                self._command(token[0][1:], start)
            elif token.lastgroup == "math":
                self._skip_to(token[0])
                prose.code(start, self._at)
            elif token.lastgroup == "ligature":
                prose.sign(known.LIGATURES[token[0]], start, self._at)
            elif token.lastgroup == "sign":
                self._sign(token[0], start)

    def _sign(self, sign: str, start: int) -> None:
        if sign == "{":
            self._groups.append(_Group("}", INLINE, ""))
        elif self._groups and sign == self._groups[-1].closer:
            group = self._groups.pop()
            if group.kind != INLINE:
                self._prose.end_line(carries_on=group.kind == NOTE)
            if len(self._groups) < self._title_depth:
                self._title_depth = 0
            self._arguments(group.rest)
        elif sign == "&":
            self._prose.end_line()
        elif sign == "]":
            self._prose.sign(sign, start, self._at)
        elif sign != "}":
            self._prose.code(start, self._at, may_be_letter=True)

    def _command(self, name: str, start: int) -> None:
        prose = self._prose
        if name in ("begin", "end") and (environment := self._take(_ENVIRONMENT)):
            self._environment(name, environment[1].strip(), start)
        elif name in known.ARGUMENTS or name == "item":
            self._with_arguments(name, start)
        elif name in known.ACCENTS or name in known.LETTERS or name == "m":
            self._letter(name, start)
        elif name in known.SIGNS:
            prose.sign(known.SIGNS[name], start, self._at)
        elif name in ("-", "/", "@") or known.SILENT.fullmatch(name):
            if name.isalpha():
                self._take(_GAP)
        elif name in ("", " ", ",", ";", ":", "\\") or known.SPACES.fullmatch(name):
            if name == "\\":
                self._take(_STAR_OR_OVERLAY)
                self._skip_arguments("[")
            prose.space(start, self._at, seam=name == "\\")
        elif known.BREAKS.fullmatch(name):
            prose.end_line()
        else:
            self._skip_command(name)
            prints = self._source.endswith("{}", start, self._at) or self._at == start + 1 + len(name)
            is_inside = self._source[self._at : self._at + 1].isalpha() or self._source[start - 1].isalpha()
            is_short = self._at - start <= len(name) + len("\\{k}") and len(name) <= 2
            prose.code(start, self._at, may_be_letter=name.isalpha() and (prints or is_short) and is_inside)

    def _skip_command(self, name: str) -> None:
        """Pass over all that belongs to a command which prints no prose."""
        if name in ("(", "["):
            self._skip_to("\\)" if name == "(" else "\\]")
        elif name in ("def", "gdef", "edef", "xdef"):
            self._take(_PARAMETERS)
            self._skip_arguments("{")
        elif name in ("tt", "ttfamily") and self._groups:
            self._skip_to("}")
            self._at -= self._source.endswith("}", 0, self._at)
        elif name == "iffalse":
            self._skip_condition()
        elif name == "endinput":
            self._at = len(self._source)
        elif self._shorthands.get(f"\\{name}") == "begin":
            commands = _ANY_COMMAND.finditer(self._source, self._at)
            ends = (
                each.end()
                for each in commands
                if self._shorthands.get(each[0]) == "end" or each[0] == "\\end"
            )
            self._at = next(ends, len(self._source))
            self._skip_arguments("{")
        elif name[0].isalpha() and not (name == "input" and self._take(_FILE_NAME)):
            self._take(_STAR_OR_OVERLAY)
            gap = _GAP.match(self._source, self._at)
            if gap and self._source.startswith(("{", "["), gap.end()):
                self._at = gap.end()
            self._skip_arguments("{", "[")

    def _environment(self, edge: str, name: str, start: int) -> None:
        if (edge, name) == ("end", "document"):
            self._at = len(self._source)
        elif edge == "begin" and (known.CODE_ENVIRONMENTS.fullmatch(name) or name in self._own_verbatim):
            ends = (each for each in _END.finditer(self._source, self._at) if each[1] == name)
            self._at = next((each.end() for each in ends), len(self._source))
            self._prose.code(start, self._at)
        else:
            self._prose.end_line(may_continue=name != "document")
            if edge == "begin" and known.TITLED_ENVIRONMENTS.fullmatch(name):
                self._take(_STAR_OR_OVERLAY)
                self._skip_arguments("[")
                self._arguments(LINE if self._source.startswith("{", self._at) else "")
            elif edge == "begin" and name != "document":
                if name.startswith(("tabular", "longtable", "minipage")):
                    self._take(_GAP)
                self._skip_arguments("{", "[")

    def _with_arguments(self, name: str, start: int) -> None:
        kinds = known.ARGUMENTS.get(name, "")
        self._take(_STAR_OR_OVERLAY)
        if name in ("title", "subtitle") and self._prose is self._preamble:
            self._prose, self._title_depth = self._body, len(self._groups) + 1
        if known.PROSE_OPTION.fullmatch(name):
            self._take(_GAP)
            self._prose.end_line(may_continue=name == "item")
            if self._source.startswith("[", self._at):
                self._at += 1
                self._groups.append(_Group("]", NOTE if name == "item" else LINE, kinds))
                return
        self._arguments(kinds)
        if len(self._groups) < self._title_depth:
            self._title_depth = 0
        if kinds.endswith(VERBATIM):
            self._prose.code(start, self._at)

    def _arguments(self, kinds: str) -> None:
        """Pass over arguments until one holds prose, and open that one."""
        for index, kind in enumerate(kinds):
            self._take(_GAP)
            while self._source.startswith("[", self._at):
                self._skip_arguments("[")
                self._take(_GAP)
            if kind == VERBATIM:
                self._skip_verbatim()
            elif not self._source.startswith("{", self._at):
                if kind != CODE or not self._take(_ONE_TOKEN):
                    return
            elif kind == CODE:
                self._at += 1
                self._skip_to("}")
            else:
                self._at += 1
                self._groups.append(_Group("}", kind, kinds[index + 1 :]))
                if kind != INLINE:
                    self._prose.end_line()
                return

    def _letter(self, name: str, start: int) -> None:
        letter = known.LETTERS.get(name, "")
        if letter:
            self._take(_GAP)
        elif base := self._take(_ACCENTED):
            bare = base[base.lastindex or 0]
            letter = known.MODIFIED.get(bare, "") if name == "m" else bare + known.ACCENTS[name]
        letter = unicodedata.normalize("NFC", letter)
        if len(letter) == 1:
            self._prose.letters(letter, start, self._at)
        else:
            self._skip_arguments("{")
            self._prose.code(start, self._at, may_be_letter=True)

    def _take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        match = pattern.match(self._source, self._at)
        if match:
            self._at = match.end()
        return match

    def _skip_arguments(self, *openers: str) -> None:
        while self._source.startswith(openers, self._at):
            self._at += 1
            self._skip_to("}" if self._source[self._at - 1] == "{" else "]")
            comments = _COMMENTS.match(self._source, self._at)
            if comments and self._source.startswith(openers, comments.end()):
                self._at = comments.end()

    def _skip_verbatim(self) -> None:
        delimiter = self._source[self._at : self._at + 1]
        if not self._take(_URL) and delimiter.strip():
            ends = (
                each
                for each in _CHARACTER.finditer(self._source, self._at + 1)
                if each[0] in (delimiter, *"\r\n")
            )
            self._at = next((each.end() for each in ends), len(self._source))

    def _skip_condition(self) -> None:
        depth = 1
        for token in _CONDITION.finditer(self._source, self._at):
            depth += bool(token[2]) - (token[1] == "fi" or (token[1] == "else" and depth == 1))
            if not depth:
                self._at = token.end()
                return
        self._at = len(self._source)

    def _skip_to(self, closer: str) -> None:
        """Pass over code, to its closer outside any braces. If it has none, it ends with its paragraph."""
        depth, paragraph_end = 0, None
        for token in _CODE_TOKEN.finditer(self._source, self._at):
            if depth <= 0 and self._source.startswith(closer, token.start()):
                self._at = token.start() + len(closer)
                return
            depth += (token[0] == "{") - (token[0] == "}")
            if token[0][0] in "\r\n" and paragraph_end is None:
                paragraph_end = token.start()
                # The whole file is searched in vain only once, which keeps the time linear.
                if closer != "}" or self._has_unclosed_group:
                    break
        self._has_unclosed_group |= closer == "}"
        self._at = len(self._source) if paragraph_end is None else paragraph_end
