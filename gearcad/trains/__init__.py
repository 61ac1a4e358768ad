"""Drive trains and their solver."""
