// Correct Text: the dialog that lists the proposed changes, and applies the ticked ones as one edit.
import { say } from "./messages.js";
import { byId, element } from "./page.js";
import { stream } from "./server.js";

const ROWS_AT_A_TIME = 100;
const CONTEXT_CHARACTERS = 80;
const SENTENCE_GAP = /\n|(?<=[.!?؟…])\s+/u;

export function setUpCorrecting(sheet, actions) {
  const dialog = byId("corrections");
  const list = byId("correction-list");
  let text = "";
  let selection = {};
  /** In order: {start, end, options, chosen, isTicked, isTouched}. */
  let changes = [];
  let rowLimit = ROWS_AT_A_TIME;
  let work = null;
  let remark = "";

  function open() {
    text = sheet.text;
    selection = { start: sheet.area.selectionStart, end: sheet.area.selectionEnd };
    const isPart = selection.start < selection.end && selection.end - selection.start < text.length;
    byId("selection-only").checked = isPart;
    byId("selection-only").parentElement.hidden = !isPart;
    search();
    dialog.showModal();
  }

  async function search() {
    work?.abort();
    const mine = (work = new AbortController());
    [changes, rowLimit, remark] = [[], ROWS_AT_A_TIME, ""];
    list.replaceChildren();
    byId("correction-progress").removeAttribute("value");
    show();
    const fields = { ...actions.settings(), text, ...(byId("selection-only").checked && selection) };
    try {
      for await (const { tag, done, corrections = [] } of stream("editor/correct", fields, mine.signal)) {
        if (mine.signal.aborted) break;
        if (tag === null) remark = say("undetected");
        if (done) byId("correction-progress").value = done;
        for (const { start, end, text: best, alternatives, isSure } of corrections) {
          changes.push({ start, end, options: [best, ...alternatives], chosen: best, isTicked: isSure });
        }
        show();
      }
    } catch (error) {
      if (work === mine) remark = error.message;
    }
    if (work === mine) finish();
  }

  function finish() {
    const wasOnStop = document.activeElement === byId("stop-correcting");
    work = null;
    show();
    if (wasOnStop || document.activeElement === dialog) {
      (list.querySelector("input") ?? byId("close-corrections")).focus();
    }
  }

  function show() {
    list.append(...changes.slice(list.children.length, rowLimit).map(row));
    const ticked = changes.filter(({ isTicked }) => isTicked).length;
    const count = changes.length ? say("proposed", changes.length, ticked) : !remark && say("nothingToCorrect");
    byId("correction-summary").textContent = work ? say("searching") : [remark, count].filter(Boolean).join(" ");
    byId("correction-work").hidden = !work;
    byId("more-corrections").hidden = changes.length <= rowLimit;
    byId("apply-corrections").disabled = Boolean(work) || !ticked;
  }

  function row(change) {
    const [before, after] = sentenceAround(text, change);
    const typed = text.slice(change.start, change.end);
    const box = element("input", { type: "checkbox", checked: change.isTicked });
    const proposed = element("ins", {}, change.chosen);
    const sentence = element("span", { dir: "auto", lang: byId("paper").lang });
    sentence.append(before, element("del", {}, typed), " ", proposed, after);
    const chooser = element("select", { ariaLabel: say("alternativesFor", typed), dir: "auto" });
    chooser.append(...change.options.map((option) => element("option", { value: option }, option)));
    const describe = () => (box.ariaLabel = say("changeInto", typed, change.chosen, before + typed + after));
    box.onchange = () => {
      Object.assign(change, { isTicked: box.checked, isTouched: true, chosen: chooser.value });
      proposed.textContent = change.chosen;
      describe();
      show();
    };
    chooser.onchange = () => {
      box.checked = true;
      box.onchange();
    };
    describe();
    return element("li", {}, element("label", {}, box, sentence), change.options.length > 1 ? chooser : "");
  }

  function apply() {
    const ticked = changes.filter(({ isTicked }) => isTicked);
    const pieces = ticked.map(({ start, chosen }, index) => text.slice(ticked[index - 1]?.end ?? 0, start) + chosen);
    close();
    if (text !== sheet.text) return actions.tell(say("changedMeanwhile"));
    // Only what the writer picked is a choice. The rest was Harafi's, and may differ in another sentence.
    const picked = ticked.filter(({ isTouched }) => isTouched);
    actions.learn(picked.map(({ start, end, chosen }) => [text.slice(start, end), chosen]));
    actions.rewrite(pieces.join("") + text.slice(ticked.at(-1).end), say("corrected", ticked.length));
  }

  function close() {
    work?.abort();
    work = null;
    if (!dialog.open) return;
    dialog.close();
    sheet.area.focus({ preventScroll: true });
  }

  byId("selection-only").onchange = search;
  byId("stop-correcting").onclick = () => {
    work.abort();
    remark = say("stopped");
    finish();
  };
  byId("more-corrections").onclick = () => {
    const first = rowLimit;
    rowLimit += ROWS_AT_A_TIME;
    show();
    list.children[first].querySelector("input").focus();
  };
  byId("apply-corrections").onclick = apply;
  byId("close-corrections").onclick = close;
  dialog.addEventListener("cancel", close);
  dialog.addEventListener("keydown", (event) => {
    const boxes = [...list.querySelectorAll("input")];
    const step = boxes.includes(event.target) && { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) boxes[boxes.indexOf(event.target) + step]?.focus();
    else if (event.key === "Enter" && event.target.matches("input")) byId("apply-corrections").click();
    else return;
    event.preventDefault();
  });
  return { open, close };
}

/** The rest of the change's sentence on each side, cut at a word if it is long. */
function sentenceAround(text, { start, end }) {
  const before = text.slice(Math.max(0, start - CONTEXT_CHARACTERS), start).split(SENTENCE_GAP).pop();
  const [after] = text.slice(end, end + CONTEXT_CHARACTERS).split(SENTENCE_GAP);
  return [
    before.length < CONTEXT_CHARACTERS ? before : before.replace(/^\S*/, "…"),
    after.length < CONTEXT_CHARACTERS ? after : after.replace(/\S*$/, "…"),
  ];
}
