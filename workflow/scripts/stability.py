from job import params, snakemake

from lorenz_invariants.storage.files import read_json, write_json

seeds = dict(zip(map(str, params.seeds), map(read_json, snakemake.input.seeds), strict=True))
claims = read_json(snakemake.input.claims)
marginal = [claim["id"] for claim in claims if any(other[claim["id"]] != claim["verdict"] for other in seeds.values())]
write_json(snakemake.output[0], {"marginal": marginal, "seeds": seeds})
