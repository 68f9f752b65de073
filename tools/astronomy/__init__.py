"""The sun's series and the world map's coastlines, derived from public data."""
