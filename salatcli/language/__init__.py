"""Translations, and dates and numbers in words."""
