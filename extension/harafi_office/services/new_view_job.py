"""LibreOffice runs this whenever it shows a document in a window (see registry/Jobs.xcu)."""

from __future__ import annotations

from functools import partial
from typing import Any

import unohelper
from com.sun.star.task import XJob

from ..main_thread import on_main_thread
from ..service import Service, ServiceInfo, guarded


class NewViewJob(unohelper.Base, ServiceInfo, XJob):
    """Starts to watch the new window."""

    implementation_name = "org.harafi.NewViewJob"
    service_names = ("org.harafi.NewViewJob",)

    def __init__(self, context: Any, *arguments: Any) -> None:
        self._context = context

    @guarded()
    def execute(self, arguments: tuple[Any, ...]) -> None:
        from ..views import watch_new_views

        on_main_thread(self._context, partial(watch_new_views, self._context))


SERVICE = Service(NewViewJob, NewViewJob.implementation_name, NewViewJob.service_names)
