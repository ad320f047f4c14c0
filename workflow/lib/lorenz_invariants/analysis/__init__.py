"""Arrays and runs in, datasets out."""
