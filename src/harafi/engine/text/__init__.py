"""Cuts text into words, and reduces a word's accents, apostrophes and capitals to one key."""
