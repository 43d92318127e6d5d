// The French view: the text on one side, and its 1990 spelling with each change explained on the other.
import { EMPTY_DRAFT, openInto, saveLike } from "./files.js";
import { say } from "./messages.js";
import { afterPause, byId, element } from "./page.js";
import { callWithJson, reporting } from "./server.js";
import { Stored } from "./storage.js";

export function setUpFrench() {
  const draft = new Stored("french", { ...EMPTY_DRAFT });
  const area = byId("french-text");
  const format = byId("french-format");
  const submitted = () => ({ text: area.value, format: format.value });
  let segments = [];
  let turn = 0;

  const convert = reporting(async () => {
    const mine = ++turn;
    const result = area.value ? await callWithJson("editor/rectify", submitted()) : [];
    if (mine !== turn) return;
    segments = result;
    draw();
  });
  const convertSoon = afterPause(convert);

  function draw() {
    const content = document.createDocumentFragment();
    for (const segment of segments) content.append(typeof segment === "string" ? segment : marked(segment));
    byId("french-result").replaceChildren(content);
    const count = (exception) => segments.filter((segment) => segment.exception === exception).length;
    byId("french-status").textContent = area.value && say("rectified", count(false), count(true));
    byId("french-explanation").textContent = segments.length > 1 ? say("pickWord") : "";
  }

  function marked(change) {
    const side = byId("french-old").checked ? 0 : 1;
    const parts = change.parts.map((part) => (typeof part === "string" ? part : element("b", {}, part[side])));
    const title = `${change.exception ? change.old : `${change.old} → ${change.new}`} — ${change.explanation}`;
    const explain = () => (byId("french-explanation").textContent = title);
    const className = change.exception ? "exception" : "changed";
    return element("span", { className, title, tabIndex: 0, onfocus: explain, onpointerenter: explain }, ...parts);
  }

  function showDraft() {
    area.value = draft.value.text;
    format.value = draft.value.html ? "html" : "text";
    convert();
  }

  function named(ending, extension) {
    const [, stem, own = ""] = draft.value.name.match(/^(.*?)(\.[^.]*)?$/s);
    const usual = format.value === "html" && own === ".txt" ? ".html" : own;
    return { ...draft.value, name: `${stem}-${ending}${extension ?? usual}` };
  }

  const open = () => openInto(draft, showDraft);
  const save = reporting(async () => {
    saveLike(named("1990"), (await callWithJson("api/rectify", submitted())).text);
    draft.update({ saved: true });
  });
  byId("french-open").onclick = open;
  byId("french-save").onclick = save;
  byId("french-save-explained").onclick = reporting(async () => {
    const { explained } = await callWithJson("api/rectify", { ...submitted(), explain: true });
    saveLike({ ...named("1990-explained", ".html"), mark: true }, explained);
  });
  area.oninput = format.onchange = () => {
    draft.update({ text: area.value, html: format.value === "html", saved: false });
    convertSoon();
  };
  byId("french-old").onchange = draw;
  draft.onChangeElsewhere(showDraft);
  addEventListener("reconnected", convert);
  showDraft();
  return { open, save, focus: () => area.focus() };
}
