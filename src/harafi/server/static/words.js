// The personal dictionary, and the dialog that lists it.
import { saveLike } from "./files.js";
import { say } from "./messages.js";
import { byId, element } from "./page.js";
import { Stored } from "./storage.js";

export function setUpWords(onChange) {
  const stored = new Stored("words", { words: [] });

  function set(words) {
    stored.update({ words: [...new Set(words)].sort() });
    onChange();
  }

  function list() {
    const { words } = stored.value;
    const rows = words.map((word) => {
      const onclick = () => {
        set(stored.value.words.filter((other) => other !== word));
        list();
        byId("close-words").focus();
      };
      const button = element("button", { onclick, ariaLabel: `${say("remove")} ${word}` }, say("remove"));
      return element("li", {}, element("bdi", {}, word), button);
    });
    byId("word-list").replaceChildren(...rows);
    byId("no-words").hidden = words.length > 0;
  }

  stored.onChangeElsewhere(onChange);
  byId("show-words").onclick = () => {
    list();
    byId("words").showModal();
  };
  byId("close-words").onclick = () => byId("words").close();
  byId("save-words").onclick = () =>
    saveLike({ name: "words.txt", lineEnd: "\n" }, ["# harafi-words 1", ...stored.value.words, ""].join("\n"));

  return { all: () => stored.value.words, add: (word) => set([...stored.value.words, word.normalize()]) };
}
