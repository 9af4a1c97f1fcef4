"""Where to put observation wells."""
