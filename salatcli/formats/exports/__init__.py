"""Files for other programs to import, each in that program's own shape."""
