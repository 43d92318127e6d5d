// Opening and saving files. A draft is a Stored record with the fields of EMPTY_DRAFT.
import { say } from "./messages.js";
import { element } from "./page.js";
import { call, Offline, reporting } from "./server.js";

const MOST_MEGABYTES = 2;

export const EMPTY_DRAFT = { text: "", name: "harafi.txt", lineEnd: "\n", mark: false, html: false, saved: true };

export function openInto(draft, show) {
  const picker = element("input", { type: "file" });
  picker.onchange = reporting(async () => {
    const [file] = picker.files;
    let opened;
    try {
      if (file.size > MOST_MEGABYTES * 2 ** 20) throw new Error(say("tooLarge", MOST_MEGABYTES));
      opened = await call(`editor/open?suffix=${encodeURIComponent(file.name.split(".").pop())}`, file);
    } catch (error) {
      throw error instanceof Offline ? error : new Error(`${file.name}: ${error.message}`);
    }
    if (draft.value.text && !draft.value.saved && !confirm(say("replaceDraft"))) return;
    // A text area knows only "\n".
    const lineEnd = opened.text.match(/\r\n?|\n/)?.[0] ?? "\n";
    draft.update({ ...opened, text: opened.text.replace(/\r\n?/g, "\n"), name: file.name, lineEnd, saved: true });
    show();
  });
  picker.click();
}

export function saveLike({ name, lineEnd, mark }, text) {
  const content = (mark ? "\ufeff" : "") + text.replaceAll("\n", lineEnd);
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
