// The text area, and the underlines drawn on a copy of its text behind it.
import { byId, element } from "./page.js";

// Browsers take seconds to put many lines on their own undo stack, so such a change is undone here.
const MOST_LINES_TO_INSERT = 200;

export class Sheet {
  area = byId("text");
  /** In order: {start, end, text, colour, rule, message, suggestions, ignored}. Offsets are UTF-16. */
  findings = [];
  current = null;
  #layer = byId("underlines");
  #known = "";
  #largeChanges = [];

  constructor(onEdit) {
    this.area.addEventListener("input", () => {
      this.#followEdit();
      onEdit();
    });
    this.area.addEventListener("keydown", (event) => {
      const isUndo = (event.ctrlKey || event.metaKey) && !event.shiftKey && event.key.toLowerCase() === "z";
      if (!isUndo || this.#largeChanges.at(-1)?.after !== this.text) return;
      event.preventDefault();
      this.undo();
    });
  }

  get text() {
    return this.area.value;
  }

  get errors() {
    return this.findings.filter((finding) => !finding.ignored);
  }

  load(text) {
    this.area.value = this.#known = text;
    this.area.setSelectionRange(0, 0);
    this.findings = [];
    this.#largeChanges = [];
    this.draw();
  }

  /** Take new findings. Those that the user ignored stay ignored. */
  show(findings) {
    const key = ({ start, text }) => `${start} ${text}`;
    const ignored = new Set(this.findings.filter((finding) => finding.ignored).map(key));
    this.findings = findings.map((finding) => ({ ...finding, ignored: ignored.has(key(finding)) }));
    this.draw();
  }

  errorAtCaret() {
    const { selectionStart, selectionEnd } = this.area;
    return this.errors.find(({ start, end }) => start <= selectionStart && selectionEnd <= end);
  }

  errorAtPoint(x, y) {
    const covers = (box) => box.left <= x && x <= box.right && box.top - 4 <= y && y <= box.bottom + 6;
    const error = this.errorAtCaret();
    return error && [...(this.markOf(error)?.getClientRects() ?? [])].some(covers) ? error : undefined;
  }

  markOf(error) {
    return this.#layer.querySelectorAll("mark")[this.errors.findIndex(({ start }) => start === error.start)];
  }

  /** Replace a range as typing would, so that Ctrl+Z takes it back. */
  replace(start, end, text) {
    const before = this.text;
    this.area.focus({ preventScroll: true });
    this.area.setSelectionRange(start, end);
    const isSmall = text.split("\n", MOST_LINES_TO_INSERT).length < MOST_LINES_TO_INSERT;
    if (isSmall && document.execCommand(text ? "insertText" : "delete", false, text)) return;
    this.area.setRangeText(text, start, end, "end");
    this.#largeChanges = [...this.#largeChanges.slice(-9), { before, after: this.text }];
    this.area.dispatchEvent(new Event("input"));
  }

  undo() {
    this.area.focus({ preventScroll: true });
    if (this.#largeChanges.at(-1)?.after !== this.text) return document.execCommand("undo");
    this.area.value = this.#largeChanges.pop().before;
    this.area.dispatchEvent(new Event("input"));
  }

  replaceWhole(text) {
    const { start, oldEnd, newEnd } = difference(this.text, text);
    if (text !== this.text) this.replace(start, oldEnd, text.slice(start, newEnd));
  }

  /** Redraw the lines that changed. */
  draw() {
    const lines = this.#markedLines();
    const nodes = [...this.#layer.children];
    const { start, oldEnd, newEnd } = difference(nodes.map((node) => node.key), lines.map((line) => line.key));
    const fresh = document.createDocumentFragment();
    for (const { key, parts } of lines.slice(start, newEnd)) {
      const children = parts.map(([text, className]) => (className ? element("mark", { className }, text) : text));
      fresh.append(element("div", { key }, ...children));
    }
    for (const node of nodes.slice(start, oldEnd)) node.remove();
    this.#layer.insertBefore(fresh, nodes[oldEnd] ?? null);
  }

  #markedLines() {
    const { errors, text } = this;
    let next = 0;
    let position = 0;
    return text.split("\n").map((line) => {
      const lineEnd = position + line.length;
      const parts = [];
      for (; errors[next]?.start <= lineEnd; next++) {
        const { start, end, colour } = errors[next];
        const kind = colour + (start === this.current?.start ? " current" : "");
        const stop = Math.min(Math.max(end, position), lineEnd);
        parts.push([text.slice(position, start)], [text.slice(Math.max(start, position), stop), kind]);
        position = stop;
      }
      parts.push([text.slice(position, lineEnd)]);
      position = lineEnd + 1;
      return { parts, key: parts.length > 1 ? JSON.stringify(parts) : ` ${line}` };
    });
  }

  /** Until the next check, underlines move with their words, and an edited word loses its own. */
  #followEdit() {
    const { start, oldEnd, newEnd } = difference(this.#known, this.text);
    const shift = newEnd - oldEnd;
    this.findings = this.findings.flatMap((finding) => {
      if (finding.end <= start) return [finding];
      return finding.start < oldEnd ? [] : [{ ...finding, start: finding.start + shift, end: finding.end + shift }];
    });
    this.#known = this.text;
    this.draw();
  }
}

/** The one stretch in which two strings or arrays differ. It never splits a surrogate pair. */
function difference(old, fresh) {
  const isSecondHalf = (unit) => /^[\udc00-\udfff]$/.test(unit);
  let start = 0;
  let [oldEnd, newEnd] = [old.length, fresh.length];
  while (start < oldEnd && start < newEnd && old[start] === fresh[start]) start++;
  if (start && isSecondHalf(old[start])) start--;
  while (oldEnd > start && newEnd > start && old[oldEnd - 1] === fresh[newEnd - 1]) oldEnd--, newEnd--;
  if (isSecondHalf(old[oldEnd])) oldEnd++, newEnd++;
  return { start, oldEnd, newEnd };
}
