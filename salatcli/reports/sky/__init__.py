"""The sun, the moon, eclipses and the qibla."""
