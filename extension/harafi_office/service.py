"""What every UNO service of ours needs."""

from __future__ import annotations

import functools
import logging
from typing import Any, Callable, NamedTuple, TypeVar, cast

from com.sun.star.lang import XServiceInfo

Method = TypeVar("Method", bound=Callable[..., Any])

log = logging.getLogger("harafi")


class Service(NamedTuple):
    """A service to register. `factory` is called with the component context and the creation arguments."""

    factory: Callable[..., Any]
    name: str
    services: tuple[str, ...]


class ServiceInfo(XServiceInfo):
    """Implements UNO's XServiceInfo from two attributes that the subclass sets."""

    implementation_name: str
    service_names: tuple[str, ...]

    def getImplementationName(self) -> str:
        return self.implementation_name

    def getSupportedServiceNames(self) -> tuple[str, ...]:
        return self.service_names

    def supportsService(self, name: str) -> bool:
        return name in self.service_names


def guarded(fallback: Callable[..., Any] = lambda *arguments: None) -> Callable[[Method], Method]:
    """Keep exceptions from LibreOffice: log them, and answer `fallback(self, *arguments)` instead."""

    def decorate(method: Method) -> Method:
        @functools.wraps(method)
        def call(*arguments: Any) -> Any:
            try:
                return method(*arguments)
            except Exception:
                log.exception("Harafi: %s failed", method.__qualname__)
                return fallback(*arguments)

        return cast(Method, call)

    return decorate


def create(context: Any, service: str) -> Any:
    return context.ServiceManager.createInstanceWithContext(service, context)
