"""From Hydra's config to the objects that it names.

Read `schema`, which gives every key its type, and then `build`, which makes the data, the problem
and the algorithm. `options` holds the keys that change no result, and `paths` the places of files.
`sources` finds the YAML files that a command read. `address` holds the address of MLflow's store.
"""
