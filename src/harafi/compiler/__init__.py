"""Compiles a language folder into the file that the engine maps. Needs only the standard library."""

from harafi.compiler.cache import up_to_date
from harafi.compiler.compile import compile_folder, folder_info
from harafi.compiler.files import read_toml

__all__ = ["compile_folder", "folder_info", "read_toml", "up_to_date"]
