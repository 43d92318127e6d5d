"""Computes a language folder's words, paradigms and pairs from a corpus. `build.py` has the steps."""
