"""Hijri month starts, computed ahead."""
