"""Converts French to the 1990 spelling, after Recto/Verso (Beaufort et al. 2009)."""

from harafi.french.converter import rectifications, rectify
from harafi.french.pages import explain_text, rectify_html
from harafi.french.rectification import Rectification

__all__ = ["Rectification", "explain_text", "rectifications", "rectify", "rectify_html"]
