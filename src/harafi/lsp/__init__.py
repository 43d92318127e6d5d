"""The language server: Harafi in any editor that speaks the Language Server Protocol."""
