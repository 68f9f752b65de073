"""Each cell against the sun and its neighbours, and the account given to the user."""
