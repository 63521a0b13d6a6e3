# @package _global_
defaults:
  - /schema/file@data
  - _self_
  - override /problem: classifier

data:
  path: ??? # LIBSVM, delimited text, a workbook, Parquet, ARFF or Stata
  target: null # a table's column of labels, by name or by position from 0
  group: null # its column of groups
  weight: null # its column of weights
  task: null # classification or regression; by default the target's values decide
  header: null # true, false, or its row from 0; by default the first rows decide
  names: null # a name for each column, in place of any header's
  test_path: null
  holdout: 0.2 # the share of rows to test on, without test_path
  split_seed: 0
  categories: [] # columns whose cells are categories, each just as it is written
  ignore: [] # columns to leave out
  na_values: null # more values that mean missing: [-999,refused], or by column {age:[99]}
  decimal: null # these settle what a file leaves open
  delimiter: null
  encoding: null
  sheet: null
  dayfirst: null
  first_index: null # of a LIBSVM file: 0 or 1
