"""Names and points become places."""
