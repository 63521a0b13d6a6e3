"""Finite-sum minimax problems, one to a file."""
