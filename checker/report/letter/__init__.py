"""The review letter (审查意见), worded in both languages. Its Word template only lays it out."""
