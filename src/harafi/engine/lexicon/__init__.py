"""The compiled file and its tables: the trie of listed words, letter n-grams, and word pairs."""
