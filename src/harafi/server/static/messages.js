// The page's own words. To translate it, add a table under the language's code.
const TABLES = {
  en: {
    editor: "Editor", french: "French 1990", language: "Language", detect: "Detect the language",
    open: "Open", save: "Save", step: "Spelling (F7)", restore: "Restore letters", words: "My words",
    sample: "Example", letters: "Special letters", text: "Text", typeHere: "Type or paste here.",
    keys: "F7: step through errors · Shift+F7: correct text · Ctrl+. : suggestions · Ctrl+Z: undo",
    changeTo: "Change to", change: "Change", changeAll: "Change all", ignore: "Ignore", ignoreAll: "Ignore all",
    add: "Add to dictionary", close: "Close", suggestions: "Suggestions", remove: "Remove", delete: "(delete)",
    noWords: "Words that you add to the dictionary appear here.", saveWords: "Save the list",
    progress: "Progress", checking: "Checking…", noErrors: "No errors found", errors: "Errors: {}", finished: "The check is complete.",
    unknownWords: "Unknown words: {}", ifSlip: "If it is a slip, perhaps:", strict: "Strict",
    strictMeans: "Mark in red every word that the dictionary lacks, names included",
    undetected: "The language is not recognised yet: type more, or choose it in the list.",
    correct: "Correct text", selectionOnly: "Selection only", searching: "Looking for corrections…", stop: "Stop",
    stopped: "Stopped before the end.", proposed: "Proposed: {} · Ticked: {}", nothingToCorrect: "No change to propose.",
    changeInto: "Change {} to {} in: {}", alternativesFor: "Alternatives for {}", showMore: "Show more",
    apply: "Apply", cancel: "Cancel", corrected: "Corrections made: {}", undo: "Undo",
    restored: "Words changed: {}", changedMeanwhile: "The text changed meanwhile. Try again.",
    replaceDraft: "Replace the text that you have not saved?", tooLarge: "the file is over the limit of {} MB",
    offline: "Harafi does not answer. Start “harafi serve” again; your text is kept.",
    notStored: "This browser cannot keep your draft and your words. Save your text to a file.",
    laterVersion: "A later Harafi stored a draft or words here. They are left alone, and yours will not be kept.",
    format: "Format", plainText: "Plain text", saveConverted: "Save", saveExplained: "Save with explanations",
    oldSpelling: "Show the old spelling", frenchText: "French text", frenchHere: "Type or paste French here.",
    converted: "The text in the 1990 spelling", rectified: "Changes: {} · Exceptions: {}",
    pickWord: "Point at a coloured word, or reach it with Tab, to read its rule.",
  },
  fr: {
    editor: "Éditeur", french: "Français 1990", language: "Langue", detect: "Détecter la langue",
    open: "Ouvrir", save: "Enregistrer", step: "Orthographe (F7)", restore: "Rétablir les lettres", words: "Mes mots",
    sample: "Exemple", letters: "Lettres spéciales", text: "Texte",
    typeHere: "Écrivez ou collez votre texte ici.",
    keys: "F7 : parcourir les erreurs · Maj+F7 : corriger le texte · Ctrl+. : suggestions · Ctrl+Z : annuler",
    changeTo: "Remplacer par", change: "Remplacer", changeAll: "Tout remplacer", ignore: "Ignorer",
    ignoreAll: "Tout ignorer", add: "Ajouter au dictionnaire", close: "Fermer", suggestions: "Suggestions",
    remove: "Retirer", delete: "(supprimer)",
    noWords: "Les mots que vous ajoutez au dictionnaire s’affichent ici.", saveWords: "Enregistrer la liste",
    progress: "Avancement", checking: "Vérification…", noErrors: "Aucune erreur trouvée", errors: "Erreurs : {}",
    finished: "La vérification est terminée.",
    unknownWords: "Mots inconnus : {}", ifSlip: "Si c’est une faute, peut-être :", strict: "Strict",
    strictMeans: "Souligner en rouge tout mot absent du dictionnaire, noms propres compris",
    undetected: "La langue n’est pas encore reconnue : écrivez davantage, ou choisissez-la dans la liste.",
    correct: "Corriger le texte", selectionOnly: "Sélection seulement", searching: "Recherche des corrections…",
    stop: "Arrêter", stopped: "Arrêté avant la fin.", proposed: "Propositions : {} · Cochées : {}",
    nothingToCorrect: "Aucune correction à proposer.", changeInto: "Remplacer {} par {} dans : {}",
    alternativesFor: "Autres choix pour {}", showMore: "Afficher la suite", apply: "Appliquer", cancel: "Annuler",
    corrected: "Corrections faites : {}", undo: "Annuler les changements",
    restored: "Mots modifiés : {}", changedMeanwhile: "Le texte a changé entretemps. Réessayez.",
    replaceDraft: "Remplacer le texte que vous n’avez pas enregistré ?", tooLarge: "le fichier dépasse {} Mo",
    offline: "Harafi ne répond pas. Relancez « harafi serve » ; votre texte est conservé.",
    notStored: "Ce navigateur ne peut pas garder votre brouillon ni vos mots. Enregistrez votre texte.",
    laterVersion: "Un Harafi plus récent a gardé ici un brouillon ou des mots. Ils restent intacts, et les vôtres ne seront pas gardés.",
    format: "Format", plainText: "Texte brut", saveConverted: "Enregistrer",
    saveExplained: "Enregistrer avec les explications", oldSpelling: "Voir l’ancienne orthographe",
    frenchText: "Texte français", frenchHere: "Écrivez ou collez un texte français ici.",
    converted: "Le texte en orthographe de 1990", rectified: "Rectifications : {} · Exceptions : {}",
    pickWord: "Pointez un mot en couleur, ou atteignez-le avec Tab, pour lire sa règle.",
  },
};

export const uiLanguage = navigator.languages.map((tag) => tag.split("-")[0]).find((code) => code in TABLES) ?? "en";

export function say(key, ...values) {
  return (TABLES[uiLanguage][key] ?? TABLES.en[key]).replaceAll("{}", () => values.shift());
}

export function translatePage() {
  document.documentElement.lang = uiLanguage;
  for (const node of document.querySelectorAll("[data-text], [data-label], [data-placeholder], [data-title]")) {
    const { text, label, placeholder, title } = node.dataset;
    if (text) node.textContent = say(text);
    if (label) node.setAttribute("aria-label", say(label));
    if (placeholder) node.placeholder = say(placeholder);
    if (title) node.title = say(title);
  }
}
