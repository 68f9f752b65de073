"""Charts over time, as SVG and in letters."""
