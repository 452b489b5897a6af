"""Two results side by side: one wall under two rulesets, or two submittals of one wall."""
