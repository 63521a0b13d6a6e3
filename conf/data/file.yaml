# @package _global_
defaults:
  - /schema/file@data
  - _self_
  - override /problem: classifier

data:
  path: ??? # LIBSVM, CSV, TSV, Parquet or xlsx
  target: null # a table's column of labels
  group: null # its column of groups
  weight: null # its column of weights
  task: null # classification or regression; by default the target's values decide
  header: null # false if the table has none
  test_path: null
  holdout: 0.2 # the share of rows to test on, without test_path
  split_seed: 0
  categories: [] # columns to read as text though they hold numbers
  ignore: [] # columns to leave out
  decimal: null # these three settle what a file leaves open
  encoding: null
  sheet: null
