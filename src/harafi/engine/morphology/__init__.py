"""Affix classes, and the analysis of a word into prefixes, a base and an ending."""
