"""Tables. Each function takes stored results and returns a Table; none computes a result."""
