// Buttons for the letters that the keyboard lacks.
import { byId, element, moveWithArrows } from "./page.js";

export function setUpLetters(sheet) {
  const bar = byId("letters");
  let shown;
  moveWithArrows(bar);
  // The caret stays where it is, and a phone keeps its keyboard up.
  bar.addEventListener("mousedown", (event) => event.preventDefault());

  function insert(letter) {
    const field = byId("replacement");
    if (document.activeElement === field) field.setRangeText(letter, field.selectionStart, field.selectionEnd, "end");
    else sheet.replace(sheet.area.selectionStart, sheet.area.selectionEnd, letter);
  }

  return function show(letters) {
    if (shown === letters.join()) return;
    shown = letters.join();
    const capitals = letters.map((letter) => letter.toUpperCase());
    const buttons = [...new Set([...letters, ...capitals])].map((letter, index) =>
      element("button", { tabIndex: index ? -1 : 0, onclick: () => insert(letter) }, letter),
    );
    bar.replaceChildren(...buttons);
    bar.hidden = !buttons.length;
  };
}
