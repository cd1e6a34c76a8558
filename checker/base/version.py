"""The version of rccheck."""

__version__ = "0.4.1"
