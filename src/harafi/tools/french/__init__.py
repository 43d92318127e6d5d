"""Builds, compiles and measures the French data."""
