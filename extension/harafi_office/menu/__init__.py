"""The commands of the Harafi menu, and its dialogs."""
