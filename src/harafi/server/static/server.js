// Calls to the Harafi that served this page.
import { say, uiLanguage } from "./messages.js";
import { byId, notify } from "./page.js";

const AS_JSON = { "Content-Type": "application/json" };

async function send(path, body, headers, signal) {
  let response;
  try {
    const method = body === undefined ? "GET" : "POST";
    response = await fetch(path, { method, body, signal, headers: { "Accept-Language": uiLanguage, ...headers } });
  } catch {
    throw new Error(say("offline"));
  }
  if (byId("notice").textContent === say("offline")) notify("");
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
    const { value, done } = await reader.read().catch(() => Promise.reject(new Error(say("offline"))));
    if (done) return;
    const lines = (rest + value).split("\n");
    rest = lines.pop();
    yield* lines;
  }
}

/** Wrap an action so that its failure is shown to the user. */
export const reporting = (action) => async (...values) => {
  try {
    await action(...values);
  } catch (error) {
    notify(error.message);
  }
};
