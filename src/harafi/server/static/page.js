// Small helpers for the page. Users' text only ever goes into text nodes.
export const byId = (id) => document.getElementById(id);

export function element(name, properties = {}, ...children) {
  const node = Object.assign(document.createElement(name), properties);
  node.append(...children);
  return node;
}

const notices = new Map();

/** Show a message until `withdraw` is called for the same cause. */
export function notify(cause, message) {
  notices.set(cause, message);
  showNotices();
}

export function withdraw(cause) {
  if (notices.delete(cause)) showNotices();
}

function showNotices() {
  const text = [...new Set(notices.values())].join("\n");
  // A screen reader speaks an alert each time that it is written.
  if (byId("notice").textContent !== text) byId("notice").textContent = text;
  byId("notice").hidden = !text;
}

/** Run `action` once calls have stopped for a moment. */
export function afterPause(action, milliseconds = 300) {
  let timer;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, milliseconds);
  };
}

/** Make the buttons of a group one stop for Tab, with the arrow keys to move among them. */
export function moveWithArrows(group) {
  group.addEventListener("keydown", (event) => {
    const buttons = [...group.querySelectorAll("button")];
    const at = buttons.indexOf(document.activeElement);
    const forward = getComputedStyle(group).direction === "rtl" ? -1 : 1;
    const steps = { ArrowDown: 1, ArrowUp: -1, ArrowRight: forward, ArrowLeft: -forward, Home: -at, End: -at - 1 };
    if (!(event.key in steps)) return;
    event.preventDefault();
    const next = buttons.at((at + steps[event.key]) % buttons.length);
    for (const button of buttons) button.tabIndex = button === next ? 0 : -1;
    next.focus();
  });
}
