"""One UNO service a module, each exporting `SERVICE`. They are imported when LibreOffice starts."""
