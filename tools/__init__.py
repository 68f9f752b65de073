"""Scripts that regenerate derived presets and measured figures. README.md lists them."""

from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
