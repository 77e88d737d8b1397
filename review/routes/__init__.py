"""The pages' routes, one file for each job that people do there."""

from . import costs, entries, lists, loading, results, reviews, rules, runs, settings

ROUTERS = [
    module.router
    for module in (results, lists, reviews, entries, loading, rules, costs, settings, runs)
]
