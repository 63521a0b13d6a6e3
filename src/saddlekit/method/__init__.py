"""Rules that choose step sizes."""
