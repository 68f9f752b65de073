"""From a point to its time zone, its country and the official place around it."""
