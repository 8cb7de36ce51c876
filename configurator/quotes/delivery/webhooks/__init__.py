"""Each change of a quote's status, posted to the operator's system."""
