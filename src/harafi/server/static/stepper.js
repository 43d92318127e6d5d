// F7: goes through the errors one by one, from the caret and round again.
import { suggestionButton } from "./menu.js";
import { say } from "./messages.js";
import { byId, element } from "./page.js";

const CONTEXT_CHARACTERS = 40;

export function setUpStepper(sheet, actions) {
  const panel = byId("stepper");
  const replacement = byId("replacement");
  let turn = 0;

  async function showFrom(position) {
    const mine = ++turn;
    sheet.current = null;
    const isChecked = await actions.check();
    if (mine !== turn) return;
    const { errors } = sheet;
    const error = isChecked && (errors.find(({ end }) => end > position) ?? errors[0]);
    if (!error) {
      close();
      if (isChecked) actions.tell(say("finished"));
      return;
    }
    sheet.current = error;
    sheet.draw();
    fill(error);
    panel.hidden = false;
    sheet.area.setSelectionRange(error.start, error.end);
    sheet.markOf(error).scrollIntoView({ block: "nearest" });
    replacement.focus();
    replacement.select();
  }

  function fill(error) {
    const { text } = sheet;
    const before = text.slice(Math.max(0, error.start - CONTEXT_CHARACTERS), error.start).split("\n").pop();
    const [after] = text.slice(error.end, error.end + CONTEXT_CHARACTERS).split("\n");
    const mark = element("mark", { className: `current ${error.colour}` }, error.text);
    byId("stepper-context").replaceChildren(before, mark, after);
    byId("stepper-message").textContent = error.message;
    // A grey word may well be right: Enter keeps it, and it is never changed in bulk.
    const isGrey = error.colour === "grey";
    replacement.value = isGrey ? error.text : (error.suggestions[0] ?? error.text);
    byId("stepper-doubt").hidden = !isGrey || !error.suggestions.length;
    byId("change-all").disabled = isGrey;
    const pick = (word) => () => {
      replacement.value = word;
      replacement.focus();
    };
    byId("stepper-suggestions").replaceChildren(...error.suggestions.map((word) => suggestionButton(word, pick(word))));
    byId("add").disabled = !actions.canAdd(error);
  }

  function close() {
    turn++;
    panel.hidden = true;
    sheet.current = null;
    sheet.draw();
    sheet.area.focus({ preventScroll: true });
  }

  const act = (name) => () => {
    const error = sheet.current;
    if (!error) return;
    sheet.current = null;
    const position = actions[name](error, replacement.value) ?? error.end;
    replacement.focus();
    showFrom(position);
  };
  const buttons = { change: "change", "change-all": "changeAll", ignore: "ignore", "ignore-all": "ignoreAll", add: "add" };
  for (const [id, name] of Object.entries(buttons)) byId(id).onclick = act(name);
  byId("close-stepper").onclick = close;
  replacement.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    // The focus moves to the text, which would otherwise take this key as a new line.
    event.preventDefault();
    act("change")();
  });
  addEventListener("keydown", (event) => event.key === "Escape" && !panel.hidden && close());

  return {
    next: () => showFrom(sheet.current ? sheet.current.end : sheet.area.selectionStart),
    /** An edit from elsewhere makes the error on show out of date. */
    dismiss: () => sheet.current && close(),
  };
}
