"""A virtual screen with a window manager, a keyboard and a mouse."""

import contextlib
import os
import subprocess

from PIL import ImageGrab

from waiting import wait_for

WIDTH, HEIGHT = 1280, 800


class Screen:
    def __init__(self):
        self._processes = []
        read_end, write_end = os.pipe()
        # Xvfb picks a free display number and writes it to the pipe once it is ready.
        server = ["Xvfb", "-displayfd", str(write_end), "-screen", "0", f"{WIDTH}x{HEIGHT}x24", "-dpi", "96"]
        self._start([*server, "-nolisten", "tcp", "-noreset"], pass_fds=[write_end])
        os.close(write_end)
        with open(read_end) as pipe:
            number = pipe.readline().strip()
        assert number, "Xvfb did not start"
        self.display = f":{number}"
        self.environment = {**os.environ, "DISPLAY": self.display, "LC_ALL": "C.UTF-8"}
        self._start(["openbox", "--sm-disable"], env=self.environment)
        wait_for(lambda: self._xdotool("get_num_desktops", check=False), "the window manager")

    def _start(self, command, **options):
        quiet = subprocess.DEVNULL
        self._processes.append(subprocess.Popen(command, stdin=quiet, stdout=quiet, stderr=quiet, **options))

    def close(self):
        for process in reversed(self._processes):
            process.terminate()
            with contextlib.suppress(subprocess.TimeoutExpired):
                process.wait(10)
            process.kill()

    def _xdotool(self, *arguments, check=True):
        command = ["xdotool", *map(str, arguments)]
        done = subprocess.run(command, env=self.environment, capture_output=True, timeout=60, check=check)
        return done.stdout.decode(errors="replace").strip()

    def type(self, text):
        """Keep to ASCII: xdotool remaps a key for any other letter, which a busy program misreads."""
        self._xdotool("type", "--delay", 15, "--", text)

    def set_layout(self, layout, variant=""):
        """With a layout that has them, `type` takes other letters too."""
        # The keyboard that xdotool uses gets its own map at its first key.
        self.key("shift")
        subprocess.run(
            ["setxkbmap", "-layout", layout, "-variant", variant], env=self.environment, check=True
        )

    def key(self, *keys):
        self._xdotool("key", "--delay", 30, *keys)

    def move(self, x, y):
        self._xdotool("mousemove", x, y)

    def click(self, x, y, button=1):
        self._xdotool("mousemove", x, y, "click", button)

    def active_title(self):
        return self._xdotool("getactivewindow", "getwindowname", check=False)

    def shot(self, path=None):
        image = ImageGrab.grab(xdisplay=self.display).convert("RGB")
        if path:
            image.save(path)
        return image
