# Add your own account and partition: --default-resources slurm_account=NAME slurm_partition=NAME
executor: slurm
slurm-init-seconds-before-status-checks: 10

jobs: 100
retries: 2
latency-wait: 60
rerun-incomplete: true
show-failed-logs: true

# Most jobs last seconds, so they are submitted in groups, each of which gets at most this many cores.
cores: 2
group-components: [prepare=10, simulate=10, analyse=4, present=100]
