"""Computes the French data from Hunspell dictionaries and treebanks. `builder.py` has the steps."""
