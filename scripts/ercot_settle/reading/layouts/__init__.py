"""From rows to determinants, bids, resources and billed amounts."""
