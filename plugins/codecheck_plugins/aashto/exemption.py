"""Article 11.5.4.2: what is asked of any wall whose file gives no earthquake."""

CONFIRM_EXEMPTION = "No earthquake was checked. Confirm that the site and the design are exempt."
