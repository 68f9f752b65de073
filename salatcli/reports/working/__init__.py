"""How a method arrives at its times."""
