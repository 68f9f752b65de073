"""What a program can ask. The commands ask through it too."""
