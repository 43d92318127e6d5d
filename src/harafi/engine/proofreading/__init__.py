"""Rules that need more than one word to see an error. A language's `rules.toml` picks and sets them."""
