"""Parameters that algorithms share, and the typed settings or opened inputs that they become. No work is done here."""
