"""A class for each event and each object in its data, and a union for each source.

The core makes the classes from its declarations; `events.pyi` has their types.
"""

from functools import reduce as _reduce
from operator import or_ as _or

from ._native import _event_types

_names, _unions = _event_types()
_names.update({name: _reduce(_or, members) for name, members in _unions.items()})
globals().update(_names)
