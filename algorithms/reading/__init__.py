"""From layers and files to the arrays that the core takes."""
