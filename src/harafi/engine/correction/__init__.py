"""Changes a text without asking, where one reading is clearly best: so far, restores special letters."""
