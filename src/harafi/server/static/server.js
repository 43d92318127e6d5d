// Calls to the Harafi that served this page.
import { say, uiLanguage } from "./messages.js";
import { notify, withdraw } from "./page.js";

const AS_JSON = { "Content-Type": "application/json" };

export class Offline extends Error {
  constructor() {
    super(say("offline"));
  }
}

async function send(path, body, headers, signal) {
  let response;
  try {
    const method = body === undefined ? "GET" : "POST";
    response = await fetch(path, { method, body, signal, headers: { "Accept-Language": uiLanguage, ...headers } });
  } catch {
    throw new Offline();
  }
  withdraw("offline");
  if (response.ok) return response;
  const isJson = response.headers.get("Content-Type")?.includes("json");
  throw new Error(isJson ? (await response.json()).error : await response.text());
}

export const call = async (path, body, headers) => (await send(path, body, headers)).json();

export const callWithJson = (path, fields) => call(path, JSON.stringify(fields), AS_JSON);

/** Yields each line of an answer as it arrives. Aborting `signal` ends it early, and stops the server's work. */
export async function* stream(path, fields, signal) {
  try {
    const response = await send(path, JSON.stringify(fields), AS_JSON, signal);
    for await (const line of linesOf(response)) {
      const piece = JSON.parse(line);
      if (piece.error) throw new Error(piece.error);
      yield piece;
    }
  } catch (error) {
    if (!signal?.aborted) throw error;
  }
}

async function* linesOf(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  for (let rest = ""; ; ) {
    const { value, done } = await reader.read().catch(() => Promise.reject(new Offline()));
    if (done) return;
    const lines = (rest + value).split("\n");
    rest = lines.pop();
    yield* lines;
  }
}

const RETRY_MILLISECONDS = 2000;
let retry;

/** Show a failure. While the server is away it is asked again, and the event "reconnected" tells of its return. */
export function report(cause, error) {
  if (!(error instanceof Offline)) return notify(cause, error.message);
  notify("offline", error.message);
  clearTimeout(retry);
  const announce = () => dispatchEvent(new Event("reconnected"));
  retry = setTimeout(() => call("editor/languages").then(announce, (again) => report(cause, again)), RETRY_MILLISECONDS);
}

/** Wrap a command so that its failure is shown, until the next command or edit. */
export const reporting = (action) => async (...values) => {
  withdraw("command");
  try {
    await action(...values);
  } catch (error) {
    report("command", error);
  }
};
