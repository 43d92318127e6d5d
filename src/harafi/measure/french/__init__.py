"""Measures the accuracy and the speed of the French conversion."""
