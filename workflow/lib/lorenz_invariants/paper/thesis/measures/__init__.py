"""Our tests of Sec. VIII C: `signatures` for the kurtosis, and `contest` for the power to predict."""
