"""One folder for each authority, and the code that derives presets from them."""
