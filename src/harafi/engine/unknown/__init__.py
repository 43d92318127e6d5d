"""The verdict on a word that the lexicon lacks: red, grey or no mark.

Reading guide: Hausa `Farfesa Okonjo ya je Najeriay`. The lexicon lacks `Okonjo` and `Najeriay`.

1. `explanations.py` costs each way in which such a word may have come about, by the word alone: as a slip
   for a known word, as a word of the language that no source has, as a name, as an acronym, as a word of a
   contact language, or as random letters. `Najeriay` is one swap from the very common `Najeriya`, which is
   far cheaper than any new name with those letters. `Okonjo` is near no known word, and its letters are a
   name's.

2. A slip that wins by a wide margin, whatever might stand beside it, is red at once. That is all that
   Writer's spell checker can decide, since it sees one word. `Najeriay` ends here.

3. For the rest, `surroundings.py` reads the sentence and `judge.py` moves each cost by it. `Okonjo` has its
   capital inside a sentence, and stands beside another capital, so the name gets cheaper still.

4. The word is red if a slip is the cheapest explanation, and has no mark if a name or a foreign word is the
   cheapest by a margin. Otherwise it is grey.

The weights are the `[unknown]` table of costs.toml.
"""
