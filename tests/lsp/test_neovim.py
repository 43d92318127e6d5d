import json
import os
import shutil
import subprocess
from pathlib import Path

from harafi.formats.word_list import read_words
from lsp.editing import COMMAND


def test_a_writer_in_neovim(tmp_path, unavailable):
    if not shutil.which("nvim"):
        unavailable("Neovim is not installed")
    letter = tmp_path / "wasiƙa ta.txt"
    letter.write_bytes("Ƙasa 😀 ta kafa kungiya.\r\nSun samu kudi.\r\n".encode())
    shutil.copy(Path(__file__).with_name("writer.lua"), tmp_path)
    folders = {f"XDG_{kind}_HOME": str(tmp_path) for kind in ("CONFIG", "CACHE", "DATA", "STATE")}
    result = subprocess.run(
        ["nvim", "--headless", "--clean", "-n", letter.name, "-c", "luafile writer.lua"],
        cwd=tmp_path,
        env={**os.environ, **folders, "HARAFI_COMMAND": json.dumps([*COMMAND, "--lang", "ha-NE"])},
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
    )
    assert result.returncode == 0, result.stderr
    assert json.loads((tmp_path / "marked.json").read_bytes()) == [
        "kungiya kudi",
        "kungiya kudi zasuzo zzxa",
        "kudi zasuzo zzxa",
        "kudi zasuzo",
        "zasuzo",
        "",
    ]
    assert (
        letter.read_bytes().decode()
        == "Ƙasa 😀 ta kafa ƙungiya.\r\nSun samu kuɗi.\r\nGobe za su zo da zzxa.\r\n"
    )
    assert read_words(str(tmp_path / "harafi" / "words.txt")) == ["zzxa"]
