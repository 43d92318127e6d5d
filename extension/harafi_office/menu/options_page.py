"""The page under Tools > Options > Harafi: each language's rules, how strict to be, and the switches."""

from __future__ import annotations

from functools import partial
from typing import Any

import harafi
from harafi.engine.text.casing import capitalise

from .. import settings, translations
from ..configuration import read_node
from ..main_thread import on_main_thread
from .controls import Listener, add_control
from .invocation import Invocation

PAGE_NODE = "/org.openoffice.Office.OptionsDialog/Nodes/Harafi/Leaves/org.harafi.Proofreading"
ROWS, ROW_HEIGHT, TOP, WIDTH = 12, 10, 33, 250
# The kind, name and label of each row. A control that is named after a switch shows that switch.
BELOW_THE_RULES = (
    ("FixedLine", "unknown", "options.unknown"),
    ("RadioButton", "lenient", "options.lenient"),
    ("RadioButton", settings.STRICT, "options.strict"),
    ("FixedLine", "writing", "options.writing"),
    ("CheckBox", settings.AS_YOU_TYPE, "options.as-you-type"),
    ("CheckBox", settings.OFFER_LANGUAGE, "options.offer"),
)


def show_options(invocation: Invocation) -> None:
    expander = invocation.context.getValueByName("/singletons/com.sun.star.util.theMacroExpander")
    page = read_node(invocation.context, PAGE_NODE).getByName("OptionsPage")
    page = expander.expandMacros(page.replace("vnd.sun.star.expand:", "", 1))
    # Later, so that a macro which asks for the dialog does not wait for it to close.
    on_main_thread(
        invocation.context, partial(invocation.dispatch, ".uno:OptionsTreeDialog", OptionsPageURL=page)
    )


class OptionsPage:
    """Fills the empty window of dialogs/options.xdl. A fixed column of boxes scrolls over the rules."""

    def __init__(self, context: Any, window: Any) -> None:
        self._context, self._window = context, window
        self._ui = translations.ui_language(context)
        self._languages = [language for language in harafi.languages() if language.rules]
        self._overrides: dict[str, dict[str, bool]] = {}
        self._build()

    def _build(self) -> None:
        model, control = self._window.getModel(), self._window.getControl
        text = partial(translations.text_in, self._ui)
        add_control(model, "FixedText", "label", (6, 6, 44, 10), Label=text("options.language"))
        add_control(model, "ListBox", "language", (52, 4, 130, 13), Dropdown=True)
        add_control(model, "FixedLine", "heading", (6, 22, WIDTH, 10), Label=text("options.rules"))
        for row in range(ROWS):
            add_control(model, "CheckBox", f"rule{row}", (12, TOP + row * ROW_HEIGHT, WIDTH - 16, ROW_HEIGHT))
            control(f"rule{row}").addItemListener(Listener(partial(self._toggle, row)))
        add_control(model, "ScrollBar", "scroll", (WIDTH - 2, TOP, 8, ROWS * ROW_HEIGHT), Orientation=1)
        add_control(model, "Button", "defaults", (WIDTH - 64, 3, 70, 15), Label=text("options.defaults"))
        for row, (kind, name, label) in enumerate(BELOW_THE_RULES, ROWS):
            left = 6 if kind == "FixedLine" else 12
            box = (left, TOP + 2 + row * ROW_HEIGHT, WIDTH + 6 - left, ROW_HEIGHT)
            add_control(model, kind, name, box, Label=text(label))
        names = tuple(capitalise(translations.pick(self._ui, language.names)) for language in self._languages)
        control("language").addItems(names, 0)
        control("language").selectItemPos(0, True)
        control("language").addItemListener(Listener(self._show_language))
        control("scroll").addAdjustmentListener(Listener(self._show_rules))
        control("defaults").addActionListener(Listener(self._reset))

    @property
    def _language(self) -> harafi.LanguageInfo:
        return self._languages[int(self._window.getControl("language").getSelectedItemPos())]

    @property
    def _first_row(self) -> int:
        return int(self._window.getControl("scroll").getValue())

    def _show_language(self) -> None:
        scroll, count = self._window.getControl("scroll"), len(self._language.rules)
        scroll.setValues(0, ROWS, max(count, ROWS))
        scroll.setVisible(count > ROWS)
        self._show_rules()

    def _show_rules(self) -> None:
        rules, overrides = self._language.rules[self._first_row :], self._overrides[self._language.code]
        for row in range(ROWS):
            box = self._window.getControl(f"rule{row}")
            box.setVisible(row < len(rules))
            if row < len(rules):
                box.getModel().Label = translations.pick(self._ui, rules[row].titles)
                box.getModel().State = int(overrides.get(rules[row].id, rules[row].enabled))

    def _toggle(self, row: int) -> None:
        rule, overrides = self._language.rules[self._first_row + row], self._overrides[self._language.code]
        overrides[rule.id] = bool(self._window.getControl(f"rule{row}").getState())
        if overrides[rule.id] == rule.enabled:
            del overrides[rule.id]

    def _reset(self) -> None:
        self._overrides[self._language.code].clear()
        self._show_rules()

    def load(self) -> None:
        self._overrides = {
            language.code: settings.rule_overrides(self._context, language.code)
            for language in self._languages
        }
        for switch in settings.SWITCHES:
            self._window.getControl(switch).getModel().State = int(settings.is_on(self._context, switch))
        self._window.getControl("lenient").getModel().State = int(
            not settings.is_on(self._context, settings.STRICT)
        )
        if self._languages:
            self._show_language()

    def save(self) -> None:
        settings.save_rule_overrides(self._context, self._overrides)
        for switch in settings.SWITCHES:
            on = bool(self._window.getControl(switch).getState())
            if on != settings.is_on(self._context, switch):
                settings.set_switch(self._context, switch, on)
