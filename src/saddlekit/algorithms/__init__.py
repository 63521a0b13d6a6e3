"""Minimax algorithms, one to a file."""
