"""Helpers that test files share, a module for each subject."""
