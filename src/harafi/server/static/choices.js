// The corrections that the writer has chosen in this text, which then come first.
import { forgetOtherFirsts } from "./checking.js";
import { Stored } from "./storage.js";

const MOST_CHOICES = 1000;
const LONGEST_CHOICE = 100;

export function setUpChoices(area) {
  const stored = new Stored("choices", { pairs: [] });
  const all = () => stored.value.pairs.filter((pair) => Array.isArray(pair) && pair.map((each) => typeof each).join() === "string,string");
  const clear = () => stored.value.pairs.length && stored.update({ pairs: [] });

  function learn(pairs) {
    const latest = new Map(all());
    for (const [typed, chosen] of pairs) {
      if (Math.max(typed.length, chosen.length) > LONGEST_CHOICE) continue;
      latest.delete(typed);
      latest.set(typed, chosen);
      forgetOtherFirsts(typed, chosen);
    }
    stored.update({ pairs: [...latest].slice(-MOST_CHOICES) });
  }

  // Deleting or typing over all of the text starts another one.
  area.addEventListener("beforeinput", ({ inputType }) => {
    const coversAll = area.selectionEnd - area.selectionStart === area.value.length;
    if (coversAll && !inputType.startsWith("history")) clear();
  });
  stored.onChangeElsewhere(() => {});
  return { all, learn, clear };
}
