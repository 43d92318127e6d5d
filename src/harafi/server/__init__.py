"""The web server behind `harafi serve`: the editor page and its APIs."""
