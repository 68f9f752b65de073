"""From typed text to the places that it may mean."""
