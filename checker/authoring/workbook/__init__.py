"""An office standard that is written in a workbook, one requirement to a row."""
