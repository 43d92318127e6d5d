"""Change some of LibreOffice's settings for the length of a few keys, and leave no trace in the profile.

The values are loaded as an extension's configuration file, which LibreOffice keeps in memory only. The user's
own settings override such a file, though. So a setting that the user's profile holds is written to the
profile instead, and its old value is written back afterwards.
"""

from __future__ import annotations

import json
import tempfile
from pathlib import Path
from typing import Any, Mapping

from com.sun.star.beans.PropertyAttribute import READONLY

from ..configuration import read_node, writable_node

_FILE = """<oor:component-data xmlns:oor="http://openoffice.org/2001/registry"
    oor:package="{package}" oor:name="{component}"><node oor:name="{group}">{properties}</node>
</oor:component-data>"""


class BorrowedSettings:
    """Numbers or switches in one group, such as `/org.openoffice.Setup/L10N`. For the main thread only."""

    def __init__(self, path: str) -> None:
        self._path = path
        self._own_values: dict[str, int] = {}
        self._written: list[str] = []

    @property
    def borrowed(self) -> bool:
        return bool(self._own_values)

    def borrow(self, context: Any, values: Mapping[str, int]) -> None:
        """Set those of the settings that are unset, zero or off: any other value is the user's choice."""
        if self.borrowed:
            return
        node = read_node(context, self._path)
        wanted = {name: value for name, value in values.items() if not node.getByName(name)}
        self._own_values = {name: type(value)() for name, value in wanted.items()}
        self._load(context, wanted)
        self._written = [name for name, value in wanted.items() if node.getByName(name) != value]
        self._write(context, wanted)

    def give_back(self, context: Any) -> None:
        values, self._own_values = self._own_values, {}
        self._write(context, values)
        self._written = []
        self._load(context, values)

    def _load(self, context: Any, values: Mapping[str, int]) -> None:
        if not values:
            return
        _, module, group = self._path.split("/")
        package, _, component = module.rpartition(".")
        properties = "".join(
            f'<prop oor:name="{name}"><value>{json.dumps(value)}</value></prop>'
            for name, value in values.items()
        )
        update = context.getValueByName("/singletons/com.sun.star.configuration.Update")
        with tempfile.TemporaryDirectory(prefix="harafi-") as folder:
            file = Path(folder) / "settings.xcu"
            file.write_text(
                _FILE.format(package=package, component=component, group=group, properties=properties),
                "utf-8",
            )
            update.insertExtensionXcuFile(False, file.as_uri())
            # LibreOffice forgets the file, which is about to be deleted, but keeps the values it loaded.
            update.removeExtensionXcuFile(file.as_uri())

    def _write(self, context: Any, values: Mapping[str, int]) -> None:
        if not self._written:
            return
        node = writable_node(context, self._path)
        for name in self._written:
            # An administrator may have locked it.
            if not node.getPropertySetInfo().getPropertyByName(name).Attributes & READONLY:
                node.replaceByName(name, values[name])
        node.commitChanges()
