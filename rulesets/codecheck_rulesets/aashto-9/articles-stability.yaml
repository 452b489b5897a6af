# These two placed overall stability at the service limit state, which it leaves in this edition.
delete: [article 11.8.3.2, article 11.9.3.2]
