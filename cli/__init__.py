"""The command line. It parses arguments and prints; it computes nothing."""
