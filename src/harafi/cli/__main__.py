"""Lets `python -m harafi.cli` stand for the `harafi` command."""

from harafi.cli import main

main()
