"""Scores detection, suggestions, restoring and stemming on labelled errors and edited text."""
