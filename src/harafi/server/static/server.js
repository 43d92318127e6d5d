// Calls to the Harafi that served this page.
import { say, uiLanguage } from "./messages.js";
import { byId, notify } from "./page.js";

export async function call(path, body, headers = {}) {
  let response;
  try {
    const method = body === undefined ? "GET" : "POST";
    response = await fetch(path, { method, body, headers: { "Accept-Language": uiLanguage, ...headers } });
  } catch {
    throw new Error(say("offline"));
  }
  if (byId("notice").textContent === say("offline")) notify("");
  if (response.ok) return response.json();
  const isJson = response.headers.get("Content-Type")?.includes("json");
  throw new Error(isJson ? (await response.json()).error : await response.text());
}

export const callWithJson = (path, fields) => call(path, JSON.stringify(fields), { "Content-Type": "application/json" });

/** Wrap an action so that its failure is shown to the user. */
export const reporting = (action) => async (...values) => {
  try {
    await action(...values);
  } catch (error) {
    notify(error.message);
  }
};
