"""What `railwright serve` is made of."""
