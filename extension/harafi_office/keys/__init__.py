"""What Harafi does while the writer types. `handler.py` receives the keys; the other modules act on them."""
