"""The extension's one Python component. It registers every service in harafi/office/services/."""

from __future__ import annotations

import importlib
import importlib.util
import pkgutil
import sys
from pathlib import Path

import unohelper


def _import_our_package() -> None:
    """LibreOffice puts pythonpath/ last on sys.path, behind any `harafi` that pip has installed."""
    init = Path(__file__).with_name("pythonpath") / "harafi" / "__init__.py"
    if getattr(sys.modules.get("harafi"), "__file__", None) == str(init):
        return
    # After an upgrade without a restart, these come from a folder that is about to be deleted.
    for name in [name for name in sys.modules if name.partition(".")[0] == "harafi"]:
        del sys.modules[name]
    spec = importlib.util.spec_from_file_location("harafi", init)
    if spec is None or spec.loader is None:
        raise ImportError(f"Cannot load {init}")
    sys.modules["harafi"] = package = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(package)


def _register_services() -> None:
    services = importlib.import_module("harafi.office.services")
    for module in pkgutil.iter_modules(services.__path__, f"{services.__name__}."):
        g_ImplementationHelper.addImplementation(*importlib.import_module(module.name).SERVICE)


# LibreOffice looks for this name.
g_ImplementationHelper = unohelper.ImplementationHelper()
_import_our_package()
_register_services()
