# These are the arguments of saddlekit.load_dataset. The rows of sites.csv are synthetic.
_target_: saddlekit.load_dataset
name: sites
source: data/sites.csv
target: response
group: site
task: regression
