"""Finds the words that a wrong word may stand for, by a lattice of slips and an index of edits."""
