"""Parts that run together: fitting, contact and placement."""
