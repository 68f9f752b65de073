"""Measurements against published figures. Each rewrites its table in the manual."""
