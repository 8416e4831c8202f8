"""What every algorithm is made of: its base class, its run, its outputs and their staging."""
