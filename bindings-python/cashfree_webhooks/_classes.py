"""Knows another library's class by its package and name, so that nothing is imported to ask."""


def classes_of(value: object) -> list[tuple[str, str]]:
    """The value's class, and then its bases."""
    return [(str(base.__module__).partition(".")[0], base.__name__) for base in type(value).__mro__]
