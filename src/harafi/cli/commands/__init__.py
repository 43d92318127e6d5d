"""One module a command, named like it, each with a click object called `command`."""
