"""Starts a language folder from an alphabet and a word list or some text."""
