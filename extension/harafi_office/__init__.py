"""All that knows UNO. The extension carries this package as `harafi.office`, so its imports are relative."""
