"""What others published or computed, for the measurements and the tests."""
