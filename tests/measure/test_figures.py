"""`harafi figures`, and writing its tables into a page."""

from builder.invented import write_corpus, write_language

PAGE = """\
## Errors

The method.

| Old |
|---|
| 1 |

| Another table |
|---|

## Restoring

No table here.

## Elsewhere

| Kept |
|---|
"""


def test_only_the_first_table_under_a_matching_heading_is_replaced(languages, tmp_path, harafi_command):
    write_language(languages)
    page = tmp_path / "figures.md"
    page.write_text(PAGE)
    output = harafi_command("figures", write_corpus(tmp_path / "corpus"), "--into", page).stdout
    table = output.partition("### Errors\n\n")[2].partition("\n\n")[0]
    assert table.startswith("| Language | Set | Caught | Loud | First | Five | Offered |")
    assert "\n| Invented | errors | 75.0 | 75.0 | 75.0 | 75.0 |" in table
    assert "### Restoring" in output
    assert page.read_text() == PAGE.replace("| Old |\n|---|\n| 1 |", table)
