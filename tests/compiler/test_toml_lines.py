from pathlib import Path

import pytest

from harafi.compiler.files import read_text, read_toml
from harafi.compiler.toml_lines import TomlLines

TEXT = '''\
note = """
[classes.noun]  # key = "only text"
"""
when = 2020-01-01 10:00:00
[classes.verb]  # [classes.noun]
then = ["noun"]
[classes.noun]
affixes = [
  { suffix = ']', cost = -1.5e3 },
  { "\\u0199" = "\\"", then.a = 1 },
]
[[conversion]]
[conversion.letters]
a = 1
[[conversion]]
[conversion.letters]
a = 2
'''


@pytest.mark.parametrize(
    ("keys", "line"),
    [
        (("when",), 4),
        (("classes", "noun"), 7),
        (("classes", "noun", "affixes", 0, "cost"), 9),
        (("classes", "noun", "affixes", 1, "ƙ"), 10),
        (("conversion", 1), 15),
        (("conversion", 1, "letters", "a"), 17),
        (("classes", "noun", "absent", 3), 7),
        (("absent",), 1),
    ],
)
def test_a_key_is_found_past_text_that_looks_like_it(keys, line):
    assert TomlLines(TEXT).line(keys) == line


def named_keys(value, keys=()):
    if isinstance(value, (dict, list)):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            yield from named_keys(item, (*keys, key))
    if keys and isinstance(keys[-1], str) and keys[-1].isascii():
        yield keys


def test_every_key_of_our_own_files_is_on_its_line():
    for path in (Path(__file__).parents[2] / "dictionaries").glob("*/*.toml"):
        text = read_text(path)
        places, lines = TomlLines(text), text.split("\n")
        for keys in named_keys(read_toml(path)):
            assert keys[-1] in lines[places.line(keys) - 1], (path, keys)
