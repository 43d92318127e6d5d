"""Reading the text out of markup, with a way back to the source."""
