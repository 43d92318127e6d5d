"""Writes LibreOffice's configuration files (.xcu)."""

from __future__ import annotations

from textwrap import indent
from typing import Mapping, Sequence, Union
from xml.sax.saxutils import escape, quoteattr

Value = Union[str, bool, int, Sequence[str], Mapping[str, str]]


def component_data(package: str, name: str, *children: str) -> str:
    """A whole .xcu file for the component `package`.`name`."""
    attributes = {
        "xmlns:oor": "http://openoffice.org/2001/registry",
        "xmlns:xs": "http://www.w3.org/2001/XMLSchema",
        "oor:package": package,
        "oor:name": name,
    }
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{_element("oor:component-data", attributes, children)}\n'


def node(name: str, *children: str, op: str | None = None) -> str:
    return _element("node", {"oor:name": name, "oor:op": op}, children)


def prop(name: str, value: Value, type: str | None = None) -> str:
    """A property. A mapping from interface language to text makes a localised one."""
    if isinstance(value, Mapping):
        values = [f"<value xml:lang={quoteattr(tag)}>{escape(text)}</value>" for tag, text in value.items()]
    elif isinstance(value, bool):
        values = [f"<value>{str(value).lower()}</value>"]
    elif isinstance(value, (str, int)):
        values = [f"<value>{escape(str(value))}</value>"]
    else:
        values = ["<value>" + "".join(f"<it>{escape(item)}</it>" for item in value) + "</value>"]
    return _element("prop", {"oor:name": name, "oor:type": type}, values)


def _element(tag: str, attributes: Mapping[str, str | None], children: Sequence[str]) -> str:
    written = "".join(f" {key}={quoteattr(value)}" for key, value in attributes.items() if value is not None)
    return "\n".join([f"<{tag}{written}>", *(indent(child, "  ") for child in children), f"</{tag}>"])
