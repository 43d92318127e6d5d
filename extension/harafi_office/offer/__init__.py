"""The bar that offers to check a document in the language that it seems to be in."""
