"""A bare client of `harafi lsp`. It shares no code with the server, not even pygls."""

import json
import re
import subprocess
import sys
from contextlib import contextmanager

COMMAND = [sys.executable, "-m", "harafi.cli", "lsp"]
CODECS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}


class Editor:
    """Has one document open at a time, and applies the server's edits to its `text`."""

    def __init__(self, process, encoding):
        self.process, self.encoding = process, encoding
        self.uri, self.text, self.version = None, "", 0
        self.messages, self._published, self._last_id = [], None, 0

    def notify(self, method, **params):
        self._send(method=method, params=params)

    def request(self, method, **params):
        self._last_id += 1
        self._send(id=self._last_id, method=method, params=params or None)
        while "method" in (answer := self._receive()):
            pass
        return answer.get("error") or answer["result"]

    def open(self, text, name="letter.txt", language_id=""):
        if self.uri:
            self.notify("textDocument/didClose", textDocument={"uri": self.uri})
        self.uri, self.text, self.version = f"file:///work%20folder/{name}", text, self.version + 1
        self.messages.clear()
        document = {"uri": self.uri, "languageId": language_id, "version": self.version, "text": text}
        self.notify("textDocument/didOpen", textDocument=document)

    def replace(self, old, new):
        self._edit([{"range": self._range_of(old), "newText": new}])

    def save(self):
        self._published = None
        self.notify("textDocument/didSave", textDocument={"uri": self.uri})

    def diagnostics(self):
        """Those of the present text."""
        while not self._published or self._published.get("version") != self.version:
            self._receive()
        return self._published["diagnostics"]

    def marked(self):
        return [self.text[slice(*self._span(each["range"]))] for each in self.diagnostics()]

    def actions(self, word, **context):
        return self.request(
            "textDocument/codeAction",
            textDocument={"uri": self.uri},
            range=self._range_of(word),
            context={"diagnostics": [], **context},
        )

    def choose(self, word, title):
        action = next(each for each in self.actions(word) if title in each["title"])
        if "edit" in action:
            self._edit(action["edit"]["changes"][self.uri])
        self._published = None
        command = action["command"]
        self.request("workspace/executeCommand", command=command["command"], arguments=command["arguments"])

    def _range_of(self, word):
        codec, size = CODECS[self.encoding]

        def position(offset):
            lines = re.split(r"\r\n?|\n", self.text[:offset])
            return {"line": len(lines) - 1, "character": len(lines[-1].encode(codec)) // size}

        start = self.text.index(word)
        return {"start": position(start), "end": position(start + len(word))}

    def _span(self, place):
        codec, size = CODECS[self.encoding]
        starts = [0, *(end.end() for end in re.finditer(r"\r\n?|\n", self.text))]
        for position in (place["start"], place["end"]):
            start = starts[position["line"]]
            yield start + len(self.text[start:].encode(codec)[: position["character"] * size].decode(codec))

    def _edit(self, edits):
        for edit in reversed(edits):
            start, end = self._span(edit["range"])
            self.text = self.text[:start] + edit["newText"] + self.text[end:]
        self.version += 1
        self.notify(
            "textDocument/didChange",
            textDocument={"uri": self.uri, "version": self.version},
            contentChanges=[{"range": each["range"], "text": each["newText"]} for each in reversed(edits)],
        )

    def _send(self, **message):
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def _receive(self):
        length = int(self.process.stdout.readline().split()[1])
        while self.process.stdout.readline().strip():
            pass
        message = json.loads(self.process.stdout.read(length))
        method, params = message.get("method"), message.get("params")
        if method == "textDocument/publishDiagnostics":
            self._published = params
        elif method == "window/showMessage":
            self.messages.append(params["message"])
        elif method == "workspace/applyEdit":
            self._edit(params["edit"]["changes"][self.uri])
            self._send(id=message["id"], result={"applied": True})
        return message


@contextmanager
def editing(*options, encoding="utf-16", locale="en"):
    with subprocess.Popen([*COMMAND, *options], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        try:
            editor = Editor(process, encoding)
            capabilities = {"general": {"positionEncodings": [encoding]}}
            started = editor.request("initialize", processId=None, capabilities=capabilities, locale=locale)
            assert started["capabilities"]["positionEncoding"] == encoding
            editor.notify("initialized")
            yield editor
            editor.request("shutdown")
            editor._send(method="exit")
            assert process.wait(60) == 0
        finally:
            process.kill()
