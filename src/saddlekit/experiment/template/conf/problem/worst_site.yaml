# The class also takes `data`, which is left out here, so it gets the run's data set.
_target_: study.worst_site.WorstSite
name: worst_site
penalty: 1.0
