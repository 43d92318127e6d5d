"""Reading and changing the text of a Writer document without disturbing anything around it."""
