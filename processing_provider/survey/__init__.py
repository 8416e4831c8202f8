"""A survey folder: its settings, the job that fills it, its contents and its project."""
