// Starts the page, switches between its two views and hands them the keyboard shortcuts.
import { setUpEditor } from "./editor.js";
import { setUpFrench } from "./french.js";
import { translatePage } from "./messages.js";
import { byId, withdraw } from "./page.js";

translatePage();
const views = { editor: setUpEditor(), french: setUpFrench() };
const shownName = () => (location.hash === "#french" ? "french" : "editor");

function showView() {
  withdraw("command");
  for (const name of Object.keys(views)) {
    byId(`${name}-view`).hidden = name !== shownName();
    document.querySelector(`nav a[href="#${name}"]`).ariaCurrent = name === shownName() ? "page" : null;
  }
  views[shownName()].focus();
}

addEventListener("hashchange", showView);
addEventListener("keydown", (event) => {
  // AltGr arrives as Ctrl+Alt on Windows, and types letters.
  const isControl = (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey;
  const name = event.key === "F7" ? (event.shiftKey ? "correct" : "step") : isControl && { o: "open", s: "save" }[event.key.toLowerCase()];
  const command = views[shownName()][name];
  if (!command || document.querySelector("dialog[open]")) return;
  event.preventDefault();
  command();
});
showView();
