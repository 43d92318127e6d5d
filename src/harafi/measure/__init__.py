"""Measures Harafi: how right its answers are, and how it compares with other checkers."""
