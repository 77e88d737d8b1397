# For teams with work pools: `prefect deploy --all`. Workers need wearout installed and the
# settings file at the path below. Give them WEAROUT_DATABASE in their own environment: a
# password must never be a parameter, because Prefect stores those.
# For several plants, give each its own deployments' names and work pool.
name: wearout

# The flow is imported from the installed package, so there is no code to fetch.
pull:
  - prefect.deployments.steps.set_working_directory:
      directory: .

definitions:
  shared: &shared
    entrypoint: wearout.flows.prefect_flow.run_flow
    concurrency_limit: 1
    parameters:
      config: /etc/wearout/wearout.toml
    work_pool:
      name: wearout

deployments:
  - <<: *shared
    name: scheduled
    schedules:
      - cron: "0 2 * * *"

  - <<: *shared
    name: ad-hoc
    triggers:
      - type: event
        expect: [wearout.failures.imported]
        match:
          prefect.resource.id: wearout.database.*
