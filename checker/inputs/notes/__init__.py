"""Facts that a workbook states in words: above or below a table, or on a sheet of general notes."""
