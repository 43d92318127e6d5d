"""An invented language that has every kind of affix, and a corpus for it."""

import json

FILES = {
    "language.toml": """\
format = 1
script = "Latn"
names = { en = "Invented" }

[alphabet]
letters = "abdeéiklmnorstuyƴ'"
ignored = "ˈ"
special = { "é" = "e", "ƴ" = "y" }
digraphs = { "ƴ" = "'y" }

[[locales]]
tag = "qaa-NG"

[[locales]]
tag = "qaa-NE"
digraphs = false
""",
    "affixes.toml": """\
[classes.noun]
affixes = [
  { suffix = "n", then = ["owner"] },
  { prefix = "u", strip_start = "a" },
  { prefix = "i", strip_start = "a", suffix = "en", strip_end = "a" },
  { strip_end = "a", suffix = "é", reduplicate = true },
]

[classes.owner]
affixes = [{ suffix = ["mu", "ƴa"] }]

[classes.verb]
affixes = [
  { prefix = "t", suffix = ["d", "m"] },
  { prefix = "n" },
  { suffix = "m" },
  { prefix = "s", bound = true, then = ["owner"] },
  { strip_end = "l" },
]
""",
    "costs.toml": """\
slips = [
  { typed = "ou", meant = "u", cost = 0.5 },
  { typed = "ck", meant = "k", before = "$", cost = 3 },
  { typed = "h", meant = "", after = "a", before = "$", cost = 3 },
]

[restore]
in_real_word = { "é" = 2 }
""",
    "rules.toml": '[[rule]]\nid = "word-division"\npatterns = ["(ba|ko)(su)"]\n',
    "sources.toml": """\
licence = "CC0 1.0"

[[source]]
name = "Evening tales"
credit = "A storyteller"
licence = "CC0 1.0"
file = "qaa/train/tales.txt"
""",
    "words.tsv": (
        "adra\t9\tnoun\namal\t8\tnoun verb\nbuluk\t7\nba\t9\nko\t9\nsu\t9\nsa'a\t3\nƴara\t5\tnoun\n"
        "kel\t0\tverb\nAsuta\t4\tnoun\nNadra\t1\nAmalm\t1\nUNO\t2\neKol\t2\nlélé\t2\nbutulu\t2\n"
    ),
    "clusters.tsv": "ba\t0 1\nko\t1 0\n…\t0 0\n",
    "removals.txt": "adranmu\nAsutanmu\nba-ko\n",
}
TALE = "Adra ba amal ko buluk su butulu. Ba sa'a ko lélé su adran.\nKo udra ba amaln su, ba buluk ko adra.\n"


def write_language(root, changes=None):
    folder = root / "qaa"
    folder.mkdir()
    for name, content in {**FILES, **(changes or {})}.items():
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder


def write_corpus(root):
    for part in ("train", "dev"):
        (root / "qaa" / part).mkdir(parents=True)
    (root / "qaa/train/tales.txt").write_text(TALE + TALE.lower(), encoding="utf-8")
    (root / "qaa/dev/clean.txt").write_text(TALE, encoding="utf-8")
    # A swap, a missing letter, three slips at once, and an error that is itself a word.
    errors = {"bluuk": "buluk", "butlu": "butulu", "boutoulou": "butulu", "ko": "ba"}
    records = [
        {"text": typed, "errors": [{"start": 0, "end": len(typed), "right": right, "kind": "typo"}]}
        for typed, right in errors.items()
    ]
    (root / "qaa/dev/errors.jsonl").write_text("\n".join(map(json.dumps, records)), encoding="utf-8")
    return root
