"""Drives Firefox or Thunderbird, offline and on a throwaway profile, through their Marionette protocol."""

import json
import socket
import subprocess
from contextlib import contextmanager

from harafi_build.libreoffice import end_process_group
from waiting import wait_for

PATIENCE_SECONDS = 60
_PREFERENCES = {
    # The program picks a free port, and writes it into the profile.
    "marionette.port": 0,
    "mail.provider.suppress_dialog_on_startup": True,
    "mail.shell.checkDefaultClient": False,
}


class Session:
    def __init__(self, stream):
        self._stream = stream
        self._receive()
        self.call("WebDriver:NewSession", timeouts={"script": 1000 * PATIENCE_SECONDS})

    def _receive(self):
        length = b"".join(iter(lambda: self._stream.read(1) or b":", b":"))
        assert length, "The program has quit"
        return json.loads(self._stream.read(int(length)))

    def call(self, command, **parameters):
        message = json.dumps([0, 1, command, parameters]).encode()
        self._stream.write(b"%d:%s" % (len(message), message))
        self._stream.flush()
        _, _, error, result = self._receive()
        assert not error, error
        return result

    def run(self, context, function, *arguments):
        """Call a JavaScript function with the program's rights, in its window (`chrome`) or its page."""
        self.call("Marionette:SetContext", value=context)
        script = f"return ({function})(...arguments)"
        return self.call("WebDriver:ExecuteScript", script=script, args=arguments, sandbox="system")["value"]


@contextmanager
def running(program, profile, preferences):
    profile.mkdir(exist_ok=True)
    settings = {**_PREFERENCES, **preferences}.items()
    (profile / "user.js").write_text("".join(f"user_pref({json.dumps(pair)[1:-1]});\n" for pair in settings))
    options = ["--headless", "--offline", "--no-remote", "--marionette", "--remote-allow-system-access"]
    port = profile / "MarionetteActivePort"
    with (profile / "output.log").open("wb") as log:
        process = subprocess.Popen(
            [program, *options, "--profile", profile], stdout=log, stderr=log, start_new_session=True
        )
    try:
        number = int(wait_for(lambda: port.is_file() and port.read_text(), f"{program} to start"))
        with socket.create_connection(("127.0.0.1", number), 2 * PATIENCE_SECONDS) as connection:
            yield Session(connection.makefile("rwb"))
    finally:
        end_process_group(process)
