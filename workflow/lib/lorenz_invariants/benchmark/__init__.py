"""Our speed beside the best peers, in one run, on one core and at equal accuracy. It needs heyoka."""
