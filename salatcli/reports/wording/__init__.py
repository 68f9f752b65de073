"""Words that reports of several subjects share."""
