"""One module for each command, which reads from top to bottom. Start with `train`."""
