"""What surrounds a word: its paragraph, its document and the writer's habits, and the ranking by them."""
