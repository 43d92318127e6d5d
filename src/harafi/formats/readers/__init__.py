"""A reader for each marked-up format. Each fills an `Extract` in one pass, without recursion."""
