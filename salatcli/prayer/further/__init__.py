"""The times and spans of a day beyond its eight daily times."""
