"""What to say, by subject."""
