"""The outlines of the world's land, for maps."""

from salatcli.catalog.files import preset_path


def load_coastlines() -> list[list[tuple[float, float]]]:
    """Closed rings of (longitude, latitude). A ring inside another is a lake."""
    with open(preset_path("map", "land.txt"), encoding="utf-8") as file:
        lines = file.read().partition("\n\n")[2].splitlines()
    rings = ([int(tenths) / 10 for tenths in line.split()] for line in lines)
    return [list(zip(ring[::2], ring[1::2], strict=True)) for ring in rings]
