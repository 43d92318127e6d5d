"""Harafi > Correct Text."""
