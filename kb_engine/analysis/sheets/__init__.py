"""Review sheets: the rules as a checklist for someone who holds the standard, and the way back into the ledger."""
