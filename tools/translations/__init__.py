"""Keeps the catalogues of translations, and the names that come from CLDR, up to date."""
