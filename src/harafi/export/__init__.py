"""Writes a compiled dictionary in Hunspell's format, which Firefox, Thunderbird and many others read."""
