"""From a request for times to their output, in each format."""
