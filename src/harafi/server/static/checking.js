// Gets a text's findings from /v2/check. A long text goes in parts, and only the parts that changed.
import { call } from "./server.js";

const PART_CHARACTERS = 20_000;
const UNDETERMINED = "und";

let answers = new Map();

/** Resolves to {findings, tag}, or to null once `isStale` says that the text has changed. */
export async function findErrors(text, settings, isStale) {
  const kept = new Map();
  const findings = [];
  let tag = null;
  for (const [offset, part] of parts(text)) {
    const form = new URLSearchParams({ ...settings, text: part });
    const key = JSON.stringify(settings) + part;
    const answer = answers.get(key) ?? (await call("v2/check", form));
    answers.set(key, answer);
    kept.set(key, answer);
    if (isStale()) return null;
    if (answer.language.code !== UNDETERMINED) tag ??= answer.language.code;
    for (const match of answer.matches) {
      const start = offset + match.offset;
      findings.push({
        start,
        end: start + match.length,
        text: text.slice(start, start + match.length),
        spelling: match.rule.issueType === "misspelling",
        rule: match.rule.id,
        message: match.message,
        suggestions: match.replacements.map(({ value }) => value),
      });
    }
  }
  answers = kept;
  return { findings, tag };
}

function* parts(text) {
  for (let start = 0, end; start < text.length; start = end) {
    const window = text.slice(start, start + PART_CHARACTERS);
    const cut = ["\n", ". ", " "].map((gap) => window.lastIndexOf(gap) + gap.length).find((at) => at > 2);
    end = start + (window.length === PART_CHARACTERS && cut ? cut : window.length);
    yield [start, text.slice(start, end)];
  }
}
