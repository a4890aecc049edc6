"""Runs vectors through the installed packages, in every runtime."""
