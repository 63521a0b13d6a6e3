# A set of the LIBSVM collection. It needs the `libsvm` extra.
defaults:
  - /schema/libsvm@_here_
  - _self_

name: w8a # as libsvmdata spells it
dataset: ${.name} # passes it on, since `name` only labels a choice
