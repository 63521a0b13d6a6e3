"""saddlekit beside its peers. `make bench` runs them all and rewrites docs/benchmarks.md."""
