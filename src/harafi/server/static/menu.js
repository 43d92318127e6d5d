// The suggestions that open on an underlined word.
import { say } from "./messages.js";
import { byId, element, moveWithArrows } from "./page.js";

const MARGIN = 8;

export function suggestionButton(suggestion, action) {
  const label = suggestion.trim() ? suggestion : suggestion ? "␣" : say("delete");
  return element("button", { className: "suggestion", dir: "auto", onclick: action }, label);
}

export function setUpMenu(sheet, actions) {
  const menu = byId("menu");
  const close = () => (menu.hidden = true);

  function open(error) {
    const choose = (action) => () => {
      close();
      sheet.area.focus({ preventScroll: true });
      action();
    };
    const command = (name) => element("button", { onclick: choose(() => actions[name](error)) }, say(name));
    const suggestions = error.suggestions.map((word) => suggestionButton(word, choose(() => actions.change(error, word))));
    const commands = ["ignore", "ignoreAll", ...(actions.canAdd(error) ? ["add"] : [])].map(command);
    const doubt = suggestions.length ? [element("p", {}, say("ifSlip"))] : [];
    // A grey word may well be right, so keeping it comes first.
    const items = error.colour === "grey" ? [...commands, ...doubt, ...suggestions] : [...suggestions, ...commands];
    menu.replaceChildren(element("p", {}, error.message), ...items);
    const buttons = menu.querySelectorAll("button");
    for (const button of buttons) button.setAttribute("role", "menuitem");
    menu.className = error.colour;
    menu.hidden = false;
    place(sheet.markOf(error).getBoundingClientRect());
    return buttons[0];
  }

  function place(word) {
    const { offsetWidth: width, offsetHeight: height } = menu;
    const left = byId("paper").dir === "rtl" ? word.right - width : word.left;
    const fitsBelow = word.bottom + height + 2 * MARGIN < innerHeight;
    menu.style.left = `${Math.max(MARGIN, Math.min(left, innerWidth - width - MARGIN))}px`;
    menu.style.top = `${Math.max(MARGIN, fitsBelow ? word.bottom + MARGIN : word.top - height - MARGIN)}px`;
  }

  // A click leaves the caret in the text, so that the user can as well correct the word by hand.
  sheet.area.addEventListener("click", (event) => {
    const error = sheet.errorAtPoint(event.clientX, event.clientY);
    if (error) open(error);
  });
  sheet.area.addEventListener("keydown", (event) => {
    const isAsked = ((event.ctrlKey || event.metaKey) && event.key === ".") || event.key === "ContextMenu";
    const error = isAsked && sheet.errorAtCaret();
    if (error) open(error).focus();
    else if (event.key === "ArrowDown" && !menu.hidden) menu.querySelector("button").focus();
    else return close();
    event.preventDefault();
  });
  menu.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" && event.key !== "Tab") return;
    event.preventDefault();
    close();
    sheet.area.focus({ preventScroll: true });
  });
  moveWithArrows(menu);
  addEventListener("pointerdown", (event) => menu.contains(event.target) || close());
  sheet.area.addEventListener("input", close);
  byId("sheet").addEventListener("wheel", close, { passive: true });
  return close;
}
