"""Computes a language folder's words, paradigms and pairs from a corpus. `build.py` runs the steps.

A reading guide, following Hausa ƙungiyoyin, "the unions of", which the news mostly writes as kungiyoyin:

1. `corpus.py` reads each source into passages of words. Both spellings arrive as they were written.
   `knowledge.py` reads the lemmas and the model's decisions: ƙungiya is a feminine noun.
2. `care.py` measures how often each passage keeps the hooks of words that surely have them. The Bible keeps
   nearly all; VOA keeps none, so its kungiyoyin says nothing about the first letter.
3. `twins.py` groups the spellings that differ only in hooks or doubled letters, and `evidence.py` counts each
   by the care of its passages.
4. `rivals.py` asks whether careful text has kungiyoyin more often than dropped hooks would explain. It has
   not, so only ƙungiyoyin is a word.
5. `families.py` does the same for forms that careful text lacks: `hypotheses.py` reads kungiyoyinmu as
   kungiya + oyi + n + mu, and the stem's settled spelling gives it the hook.
6. `repair.py` rewrites the corpus in the settled spellings, so every kungiyoyin now counts for ƙungiyoyin.
7. `vocabulary.py` lets the word in: it is common, it is not foreign (`foreign.py`), no typo (`typos/`) and
   not two words (`run_together.py`). It is mostly written in lower case, so it is no name.
8. One of `inducers/` finds that the form attests the class `plural-oci` on ƙungiya. That stem will then build
   ƙungiyoyinki too, which no source has. `shadows.py` looks for a rare word that would hide the error
   kungiyoyin, and finds none.
9. `lemmas.py` makes lemmas of the words that a source tags and nobody has written a row for.
10. `output.py` writes ƙungiyoyin to words.tsv, kungiyoyin to rejected.tsv and the word's neighbours to
    pairs.tsv. `clustering.py` groups it with the words that have like neighbours.

`scaffold/` starts a new folder from a word list, and `french/` builds the data of the 1990 spelling.
"""
