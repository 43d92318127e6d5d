// The editor view: ties the sheet to the checker, the commands and the stored draft.
import { findErrors, findErrorsInWhole, isLong } from "./checking.js";
import { setUpChoices } from "./choices.js";
import { setUpCorrecting } from "./correcting.js";
import { EMPTY_DRAFT, openInto, saveLike } from "./files.js";
import { setUpLetters } from "./letters.js";
import { setUpMenu } from "./menu.js";
import { say, uiLanguage } from "./messages.js";
import { afterPause, byId, element, withdraw } from "./page.js";
import { withProgress } from "./progress.js";
import { call, report, reporting, stream } from "./server.js";
import { Sheet } from "./sheet.js";
import { setUpStepper } from "./stepper.js";
import { Stored } from "./storage.js";
import { setUpWords } from "./words.js";

const PAUSE_BEFORE_WHOLE_CHECK = 1500;

export function setUpEditor() {
  const draft = new Stored("draft", { ...EMPTY_DRAFT, language: "auto" });
  const preferences = new Stored("preferences", { strict: false });
  const chooser = byId("language");
  const ignoredEverywhere = new Set();
  const sameError = ({ rule, text }) => `${rule} ${text}`;
  let locales = [];
  let locale;
  let remark = "";
  // Counts what makes findings out of date: edits, and changes of language or of words.
  let revision = 0;
  let checkedRevision = -1;
  let running = null;
  let wholeCheck = null;

  const checkSoon = afterPause(check);
  const checkWholeSoon = afterPause(() => checkWhole().catch((error) => report("check", error)), PAUSE_BEFORE_WHOLE_CHECK);
  const sheet = new Sheet(() => {
    draft.update({ text: sheet.text, saved: false });
    stepper.dismiss();
    outdate();
  });
  const words = setUpWords(outdate);
  const choices = setUpChoices(sheet.area);
  const showLetters = setUpLetters(sheet);

  function outdate() {
    revision++;
    wholeCheck?.abort();
    remark = "";
    withdraw("command");
    byId("undo").hidden = true;
    byId("sample").hidden = sheet.text !== "";
    showStatus();
    checkSoon();
  }

  /** Resolves to true when the findings are those of the present text. One request runs at a time. */
  function check() {
    running ??= checkUntilCurrent().finally(() => (running = null));
    return running;
  }

  async function checkUntilCurrent() {
    try {
      if (!locales.length) await loadLanguages();
      while (checkedRevision !== revision) {
        const mine = revision;
        const result = await withProgress((showShare) => checkParts(() => mine !== revision, showShare));
        if (!result || mine !== revision) continue;
        checkedRevision = mine;
        show(result);
        if (isLong(sheet.text)) checkWholeSoon();
      }
    } catch (error) {
      report("check", error);
      byId("status").textContent = "";
      return false;
    }
    withdraw("check");
    showStatus();
    return Boolean(locale);
  }

  /** The top of a long text is underlined while the rest is still being checked. */
  function checkParts(isStale, showShare) {
    const { text } = sheet;
    return findErrors(text, settings(), isStale, ({ findings, tag }, reached) => {
      if (isLong(text)) showShare(reached / text.length);
      if (tag) show({ tag, findings: [...findings, ...sheet.findings.filter(({ start }) => start >= reached)] });
    });
  }

  async function checkWhole() {
    if (checkedRevision !== revision) return;
    wholeCheck?.abort();
    wholeCheck = new AbortController();
    const { signal } = wholeCheck;
    const result = await withProgress((showShare) => findErrorsInWhole(sheet.text, settings(), signal, showShare));
    if (!result) return;
    show(result);
    showStatus();
  }

  function settings() {
    const { strict } = preferences.value;
    return { language: chooser.value, words: words.all().join("\n"), strict, choices: choices.all() };
  }

  function show({ findings, tag }) {
    if (chooser.value === "auto") useLocale(tag);
    sheet.show(findings.filter((finding) => !ignoredEverywhere.has(sameError(finding))));
  }

  async function loadLanguages() {
    locales = await call("editor/languages");
    chooser.append(...locales.filter(({ inMenu }) => inMenu).map((entry) => element("option", { value: entry.tag }, nameOf(entry))));
    showLanguage();
  }

  function showLanguage() {
    // A draft may be in a locale that the list leaves out, since another of its language stands for it.
    const stored = locales.find(({ tag }) => tag === draft.value.language);
    const offered = stored?.inMenu ? stored : locales.find(({ code, inMenu }) => inMenu && code === stored?.code);
    chooser.value = offered?.tag ?? "auto";
    useLocale(chooser.value);
  }

  function useLocale(wanted) {
    locale = locales.find(({ tag }) => tag === wanted) ?? locales.find(({ code }) => code === wanted);
    const firstLetter = sheet.text.match(/\p{L}/u)?.[0] ?? "";
    const rightToLeft = locale?.rightToLeft ?? /\p{Script=Arabic}/u.test(firstLetter);
    byId("paper").dir = byId("letters").dir = byId("stepper-suggestions").dir = rightToLeft ? "rtl" : "ltr";
    byId("paper").lang = locale?.tag ?? "";
    // Before a language is known, the first word may already need a letter of any of the Latin alphabets.
    const latin = locales.flatMap(({ letters }) => letters).filter((letter) => /\p{Script=Latin}/u.test(letter));
    showLetters(locale?.letters ?? latin);
  }

  function showStatus() {
    const unknown = sheet.errors.filter(({ colour }) => colour === "grey").length;
    const count = sheet.errors.length - unknown;
    let state = [locale && nameOf(locale), count ? say("errors", count) : say("noErrors"), unknown && say("unknownWords", unknown)];
    if (!locale) state = [say("undetected")];
    if (checkedRevision !== revision) state = [say("checking")];
    if (!sheet.text.trim()) state = [];
    byId("status").textContent = [remark, ...state].filter(Boolean).join(" · ");
  }

  function hide(isIgnored) {
    for (const finding of sheet.findings) finding.ignored ||= isIgnored(finding);
    sheet.draw();
    showStatus();
  }

  function remember(error, word) {
    if (word && word !== error.text && actions.canAdd(error)) choices.learn([[error.text, word]]);
  }

  // The changes return where the new word ends.
  const actions = {
    check,
    settings,
    learn: choices.learn,
    tell(message) {
      remark = message;
      showStatus();
    },
    /** One edit for many changes. A phone has no Ctrl+Z, so a button takes it back. */
    rewrite(text, message) {
      const isChanged = text !== sheet.text;
      sheet.replaceWhole(text);
      actions.tell(message);
      if (isChanged) byId("undo").hidden = false;
    },
    change(error, word) {
      if (word === error.text) actions.ignore(error);
      else sheet.replace(error.start, error.end, word);
      remember(error, word);
      return error.start + word.length;
    },
    changeAll(error, word) {
      if (word === error.text) return actions.ignoreAll(error);
      const same = sheet.errors.filter((other) => sameError(other) === sameError(error));
      const gaps = [0, ...same.map(({ end }) => end)].map((from, index) => sheet.text.slice(from, same[index]?.start));
      sheet.replaceWhole(gaps.join(word));
      remember(error, word);
      return error.end + same.filter(({ start }) => start <= error.start).length * (word.length - error.text.length);
    },
    ignore: (error) => hide(({ start }) => start === error.start),
    ignoreAll(error) {
      ignoredEverywhere.add(sameError(error));
      hide((other) => sameError(other) === sameError(error));
    },
    // The dictionary settles a word, but not a missing capital, a repeat or punctuation.
    canAdd: ({ colour, text, suggestions: [fix = ""] }) =>
      colour !== "blue" || (/^\S*\p{L}\S*$/u.test(text) && fix.toLowerCase() !== text.toLowerCase()),
    add: (error) => words.add(error.text),
  };
  const stepper = setUpStepper(sheet, actions);
  const closeMenu = setUpMenu(sheet, actions);
  const correcting = setUpCorrecting(sheet, actions);

  function showDraft() {
    stepper.dismiss();
    closeMenu();
    correcting.close();
    sheet.load(draft.value.text);
    showLanguage();
    outdate();
  }

  function showPreferences() {
    byId("strict").checked = preferences.value.strict;
    stepper.dismiss();
    outdate();
  }

  const commands = {
    open: () =>
      openInto(draft, () => {
        choices.clear();
        showDraft();
      }),
    undo: () => sheet.undo(),
    correct() {
      closeMenu();
      // The word that F7 has selected is not the writer's selection.
      if (sheet.current) sheet.area.selectionEnd = sheet.area.selectionStart;
      stepper.dismiss();
      correcting.open();
    },
    save() {
      saveLike(draft.value, sheet.text);
      draft.update({ saved: true });
    },
    step() {
      closeMenu();
      stepper.next();
    },
    restore: reporting(async () => {
      const { text } = sheet;
      const result = await withProgress((showShare) => restored(text, chooser.value, showShare));
      if (text !== sheet.text) return actions.tell(say("changedMeanwhile"));
      if (result.changed !== null) actions.rewrite(result.text, say("restored", result.changed));
    }),
    sample() {
      const { tag, sample } = locale ?? locales.find(({ rightToLeft }) => !rightToLeft) ?? locales[0];
      draft.update({ language: tag });
      showLanguage();
      choices.clear();
      sheet.replaceWhole(sample);
    },
  };
  for (const [id, command] of Object.entries(commands)) byId(id).onclick = command;
  chooser.onchange = () => {
    draft.update({ language: chooser.value });
    stepper.dismiss();
    useLocale(chooser.value);
    outdate();
  };
  byId("strict").onchange = () => {
    preferences.update({ strict: byId("strict").checked });
    showPreferences();
  };
  preferences.onChangeElsewhere(showPreferences);
  draft.onChangeElsewhere(showDraft);
  addEventListener("reconnected", check);
  showPreferences();
  showDraft();
  check();
  return { ...commands, focus: () => sheet.area.focus() };
}

/** Resolves to {text, changed}; `changed` is null if the language is not recognised. */
async function restored(text, language, showShare) {
  const show = isLong(text) ? showShare : () => {};
  show(0);
  for await (const piece of stream("editor/restore", { text, language })) {
    if ("text" in piece) return piece;
    show(piece.done);
  }
}

const nameOf = ({ names }) => names[uiLanguage] ?? names.en;
