"""Reports as text in a terminal or a plain file."""
