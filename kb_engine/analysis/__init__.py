"""What is done with cases: resolve, check, solve, compare, explain, verify and review."""
