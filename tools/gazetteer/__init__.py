"""The files of `presets/gazetteer`, derived from public data and from `registers/`."""
