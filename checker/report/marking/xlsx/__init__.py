"""Puts colours and comments into an xlsx file. Only the XML parts that hold them are rewritten."""
