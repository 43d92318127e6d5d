"""Judges and corrects words, given a compiled language. Standard library of Python 3.8 only.

Each part may import only from those before it:

    text, markup, messages   words and their keys; the prose of HTML; translated explanations
    language                 what can be said of a language without opening it
    lexicon                  the compiled file: listed words, letter n-grams and word pairs
    morphology               a word's prefixes, base and ending
    speller                  the verdict on one word
    proposer, stemmer        candidates for a wrong word; the stem of a word
    context                  ranking by the neighbours and the document
    correction               changes to a text that need no one to choose
    dictionary               all of the above for one language, opened
    proofreading, french     rules over a paragraph; the rules of the 1990 French spelling
"""
