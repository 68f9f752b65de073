"""A grid becomes rows of times under their titles, for one place."""
