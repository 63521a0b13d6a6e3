defaults:
  - /schema/a9a@_here_
  - _self_

# Tried in order. The URL or path of a folder that holds a9a and a9a.t is a source too.
sources: [local, libsvm, adult]
prepared: null # the pipeline's parsed copy, to read in their place
