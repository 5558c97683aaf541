"""How outputs look on the map."""
