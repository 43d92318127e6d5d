// Gets a text's findings. A long text goes in parts, and only the parts that changed, so that typing stays quick.
// Names and habits depend on all of the text, so `findErrorsInWhole` then has the last word.
import { stream } from "./server.js";

const PART_CHARACTERS = 20_000;

// For each part of the text and its settings: {tag, findings}, with offsets in the part.
let answers = new Map();
const keyOf = ({ choices, ...settings }, part) => JSON.stringify(settings) + part;
const moved = (findings, by) => findings.map((each) => ({ ...each, start: each.start + by, end: each.end + by }));

export const isLong = (text) => text.length > PART_CHARACTERS;

/**
 * Resolves to {findings, tag}, or to null once `isStale` says that the text has changed.
 * Before each wait for the server, `advance` gets the findings so far and the offset that they reach.
 */
export async function findErrors(text, settings, isStale, advance) {
  const kept = new Map();
  const findings = [];
  let tag = null;
  for (const [offset, part] of parts(text)) {
    const key = keyOf(settings, part);
    if (!answers.has(key)) advance({ findings, tag }, offset);
    const answer = answers.get(key) ?? (await ask(part, settings));
    answers.set(key, answer);
    kept.set(key, answer);
    if (isStale()) return null;
    tag ??= answer.tag;
    findings.push(...moved(answer.findings, offset));
  }
  answers = kept;
  return { findings, tag };
}

/** Resolves to {findings, tag}, or to null if the text has no one language or `signal` stops the work. */
export async function findErrorsInWhole(text, settings, signal, showShare) {
  const { findings, tag } = await ask(text, settings, signal, showShare);
  if (signal.aborted || !tag) return null;
  for (const [offset, part] of parts(text)) {
    const own = findings.filter(({ start }) => offset <= start && start < offset + part.length);
    answers.set(keyOf(settings, part), { tag, findings: moved(own, -offset) });
  }
  return { findings, tag };
}

/** A new choice outdates only the parts that suggest something else first for that word. */
export function forgetOtherFirsts(typed, chosen) {
  const same = (one, other = "") => one.toLowerCase() === other.toLowerCase();
  for (const [key, { findings }] of answers) {
    if (findings.some(({ text, suggestions }) => same(typed, text) && !same(chosen, suggestions[0]))) answers.delete(key);
  }
}

async function ask(text, settings, signal, showShare) {
  const answer = { tag: null, findings: [] };
  for await (const { tag, done, findings = [] } of stream("editor/check", { ...settings, text }, signal)) {
    answer.tag ??= tag;
    answer.findings.push(...findings);
    if (done) showShare?.(done);
  }
  return answer;
}

function* parts(text) {
  for (let start = 0, end; start < text.length; start = end) {
    const window = text.slice(start, start + PART_CHARACTERS);
    const cut = ["\n", ". ", " "].map((gap) => window.lastIndexOf(gap) + gap.length).find((at) => at > 2);
    end = start + (start + window.length < text.length && cut ? cut : window.length);
    yield [start, text.slice(start, end)];
  }
}
