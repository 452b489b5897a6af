"""The audit report, as HTML and PDF."""
