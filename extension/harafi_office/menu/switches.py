"""The commands that switch something on or off: `?on=true`, `?on=false`, or no argument for the opposite."""

from __future__ import annotations

from .. import notices, settings
from .invocation import Invocation, Refusal


def _switch(invocation: Invocation, switch: str, command: str) -> None:
    wanted = invocation.arguments.get("on")
    if wanted not in (None, "true", "false"):
        raise Refusal(invocation.text("refusal.unknown", command=f"{command}?on={wanted}"))
    on = not settings.is_on(invocation.context, switch) if wanted is None else wanted == "true"
    settings.set_switch(invocation.context, switch, on)
    invocation.report(invocation.text(f"{command}.on" if on else f"{command}.off"))


def switch_as_you_type(invocation: Invocation) -> None:
    _switch(invocation, settings.AS_YOU_TYPE, "as-you-type")


def switch_offer(invocation: Invocation) -> None:
    _switch(invocation, settings.OFFER_LANGUAGE, "offer")
    notices.withdraw_question(invocation.frame)
