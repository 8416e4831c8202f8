"""Reads a survey as a whole: the forms that its ground takes, and the one horizon that is the base of the LVL."""
