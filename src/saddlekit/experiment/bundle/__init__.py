"""A sweep or a comparison as one zip file, which can be reported and logged on another machine.

`contents` says what goes into a bundle. `archive` writes that file, and checks and unpacks one.
Nothing in a bundle is ever imported or run.
"""
