"""Compiles a language folder into the file that the engine maps. Needs only the standard library."""

from harafi.tools.compiler.cache import up_to_date
from harafi.tools.compiler.compile import compile_folder, folder_info
from harafi.tools.compiler.files import read_toml

__all__ = ["compile_folder", "folder_info", "read_toml", "up_to_date"]
