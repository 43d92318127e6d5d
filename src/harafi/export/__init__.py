"""Writes a compiled dictionary in Hunspell's format, alone or packed for the programs that read it."""
