"""What LaTeX's common commands and environments do with their arguments."""

from __future__ import annotations

import re

# The kinds of argument.
CODE, INLINE, LINE, NOTE, VERBATIM = "-ilnv"


def _each(value: str, names: str) -> dict[str, str]:
    return dict.fromkeys(names.split(), value)


#: A command's arguments in braces. Those of a command that is not here are all taken for code.
ARGUMENTS = {
    **_each(
        INLINE,
        "emph textbf textit textsl textsc textsf textrm textup textmd textnormal text underline uline ul hl "
        "sout mbox fbox makebox framebox enquote textquote blockquote alert structure MakeUppercase "
        "MakeLowercase uppercase lowercase only uncover visible hyperref textenglish "
        "textfrench textarabic RL LR",
    ),
    **_each(
        CODE + INLINE,
        "textcolor colorbox foreignlanguage foreignquote textlang hyperlink hypertarget parbox raisebox "
        "rotatebox scalebox",
    ),
    **_each(CODE * 2 + INLINE, "fcolorbox resizebox"),
    **_each(
        LINE,
        "part chapter section subsection subsubsection paragraph subparagraph addchap addsec caption "
        "subcaption title subtitle frametitle framesubtitle centerline opening closing abstract keywords",
    ),
    **_each(CODE + LINE, "captionof"),
    **_each(CODE * 2 + LINE, "multicolumn multirow addcontentsline"),
    **_each(LINE * 2, "epigraph markboth"),
    **_each(NOTE, "footnote footnotetext endnote marginpar sidenote thanks"),
    "texorpdfstring": INLINE + CODE,
    "lettrine": INLINE * 2,
    "href": VERBATIM + INLINE,
    **_each(VERBATIM, "verb Verb lstinline url path nolinkurl"),
    **_each(CODE + VERBATIM, "mintinline mint"),
    **_each(CODE, "label index glossary vspace hspace color pagestyle thispagestyle selectlanguage bibitem"),
    **_each(CODE * 2, "newcommand renewcommand providecommand DeclareMathOperator setlength setcounter"),
    **_each(CODE * 2, "newglossaryentry newtheorem"),
    **_each(CODE * 3, "newenvironment renewenvironment NewDocumentCommand RenewDocumentCommand"),
    **_each(CODE * 4, "NewDocumentEnvironment"),
}
#: Their argument in square brackets is prose too.
PROSE_OPTION = re.compile("item|part|chapter|(?:sub)*(?:section|paragraph|caption)")
#: They print nothing, and take no argument.
SILENT = re.compile(
    "bf|it|em|sl|sc|sf|rm|(?:bf|md)series|(?:it|sl|sc|up)shape|(?:rm|sf)family|normalfont|tiny|small|"
    "(?:script|footnote|normal)size|large|Large|LARGE|huge|Huge|centering|ragged(?:left|right)|(?:no)?indent|"
    "protect|relax|xspace|pause|selectfont"
)
BREAKS = re.compile(
    "par|item|(?:new|clear|cleardouble)page|maketitle|tableofcontents|appendix|(?:small|med|big)skip|hline|"
    "(?:top|mid|bottom)rule"
)
SPACES = re.compile("q?quad|newline|linebreak|space|enspace|hfill")
CODE_ENVIRONMENTS = re.compile(
    r"(?i)(?:\w*(?:verbatim|listing|code|matrix|picture|equation|eqnarray|align|alignat|aligned|math)|gather|"
    r"multline|split|cases|array|minted|alltt|comment|filecontents|algorithmic|tikzcd|axis|forest|asy|"
    r"circuitikz|thebibliography|python|sage\w*)\*?"
)
#: Their argument in braces is a title.
TITLED_ENVIRONMENTS = re.compile("frame|(?:alert|example)?block")

#: Each accent command's combining mark.
ACCENTS = dict(
    zip(
        "`'^~=u.\"rHvdckb",
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327\u0328\u0331",
    )
)
#: `\m{k}`, in the T4 encoding for African languages.
MODIFIED = dict(zip("bBdDkKyYnNeEoOgG", "ɓƁɗƊƙƘƴƳŋŊɛƐɔƆɣƔ"))
LETTERS = {
    **{"ng": "ŋ", "NG": "Ŋ", "oe": "œ", "OE": "Œ", "ae": "æ", "AE": "Æ", "ss": "ß", "o": "ø", "O": "Ø"},
    **{"texthtb": "ɓ", "texthtd": "ɗ", "texthtk": "ƙ", "textgamma": "ɣ", "textepsilon": "ɛ"},
}
SIGNS = {
    **{sign: sign for sign in "%&$#_{}"},
    **{"ldots": "…", "dots": "…", "textellipsis": "…", "og": "«", "fg": "»"},
    **{"textquoteright": "’", "textquotesingle": "'", "textendash": "–", "textemdash": "—"},
}
LIGATURES = {"``": "“", "''": "”", "`": "‘", "--": "–", "---": "—", "~": "\xa0"}
