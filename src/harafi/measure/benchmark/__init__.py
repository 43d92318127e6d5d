"""Measures speed, memory and accuracy beside Hunspell, Nuspell, symspellpy and the papers' plain methods."""
