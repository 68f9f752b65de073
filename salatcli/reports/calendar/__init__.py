"""Hijri dates, month starts and the new crescent."""
