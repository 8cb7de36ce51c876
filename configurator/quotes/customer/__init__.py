"""The customer's pages: the basket, and the link at which a quote is followed."""
