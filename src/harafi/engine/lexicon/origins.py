"""What a language's written files say about each word. Only `harafi explain` reads it, so it has no index."""

from __future__ import annotations

from typing import Iterable, Mapping


def build_origins(origins: Mapping[str, Iterable[str]]) -> bytes:
    rows = ("\t".join((key, *dict.fromkeys(notes))) for key, notes in sorted(origins.items()))
    return "\n".join(("", *rows, "")).encode()


def origins_of(section: bytes | memoryview, key: str) -> list[str]:
    _, found, rest = bytes(section).partition(f"\n{key}\t".encode("utf-8", "surrogatepass"))
    return rest.partition(b"\n")[0].decode().split("\t") if found else []
