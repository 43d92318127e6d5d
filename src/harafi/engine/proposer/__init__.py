"""Finds the words that a wrong word may stand for, by a best-first search against a lattice of slips."""
