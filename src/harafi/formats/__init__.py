"""Reading and writing users' files: plain text, HTML, .odt and .docx."""
