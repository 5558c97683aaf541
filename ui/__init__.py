"""The menu, docks and map tools."""
