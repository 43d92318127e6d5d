"""Access to LibreOffice's configuration."""

from __future__ import annotations

from typing import Any

from com.sun.star.beans import PropertyValue


def properties(**values: object) -> tuple[Any, ...]:
    return tuple(PropertyValue(Name=name, Value=value) for name, value in values.items())


def _node(context: Any, service: str, path: str) -> Any:
    provider = context.getValueByName("/singletons/com.sun.star.configuration.theDefaultProvider")
    return provider.createInstanceWithArguments(
        f"com.sun.star.configuration.{service}", properties(nodepath=path)
    )


def read_node(context: Any, path: str) -> Any:
    return _node(context, "ConfigurationAccess", path)


def writable_node(context: Any, path: str) -> Any:
    """A node whose changes are kept by `commitChanges()`."""
    return _node(context, "ConfigurationUpdateAccess", path)
