"""Writes the conformance vectors in this folder. Nothing here imports the library."""
