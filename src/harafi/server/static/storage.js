// What the browser keeps between visits. Each record has a version, and a later one is never overwritten.
import { say } from "./messages.js";
import { notify, withdraw } from "./page.js";

const VERSION = 1;

export class Stored {
  constructor(name, defaults) {
    this.key = `harafi.${name}`;
    this.value = defaults;
    this.#read();
  }

  update(changes) {
    Object.assign(this.value, changes);
    if (this.isLater) return;
    try {
      localStorage.setItem(this.key, JSON.stringify({ ...this.value, version: VERSION }));
      withdraw(this.key);
    } catch {
      notify(this.key, say("notStored"));
    }
  }

  /** Follow what other tabs store, so that one tab does not undo the work of another. */
  onChangeElsewhere(action) {
    addEventListener("storage", (event) => {
      if (event.key !== this.key) return;
      this.#read();
      action();
    });
  }

  #read() {
    let record;
    try {
      record = JSON.parse(localStorage.getItem(this.key));
    } catch {
      return;
    }
    this.isLater = record?.version > VERSION;
    if (this.isLater) notify(this.key, say("laterVersion"));
    else withdraw(this.key);
    if (record?.version !== VERSION) return;
    for (const [name, usual] of Object.entries(this.value)) {
      if (record[name]?.constructor === usual.constructor) this.value[name] = record[name];
    }
  }
}
