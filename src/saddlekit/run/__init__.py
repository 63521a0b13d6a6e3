"""The parts of a run that `solve` puts together."""
