"""The package's imports point one way, as the core's do."""

import ast

from support import ROOT

PACKAGE = ROOT / "bindings-python/cashfree_webhooks"
# A part may import only from the rows above its own.
LAYERS = [
    ["_steps", "_log", "_forks", "_classes", "_coroutines", "_types"],
    ["_errors"],
    ["_native"],
    ["events", "_calls"],
    ["stores"],
    ["_receiver"],
    ["__init__"],
    ["_adapters", "reconcile", "orders", "compat"],
    ["flask", "django", "starlette", "aws_lambda", "testing"],
    ["fastapi", "_cli"],
    ["__main__"],
]
DEPTHS = {part: depth for depth, parts in enumerate(LAYERS) for part in parts}


def running_nodes(node):
    """All but what only a type checker reads."""
    yield node
    is_typing = isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING"
    for child in node.orelse if is_typing else ast.iter_child_nodes(node):
        yield from running_nodes(child)


def parts_imported(path, source):
    folders = path.parts[:-1]
    for node in running_nodes(ast.parse(source)):
        if isinstance(node, ast.ImportFrom) and node.level:
            start = folders[: len(folders) - node.level + 1]
            for alias in node.names:
                first = [*start, *(node.module or alias.name).split(".")][0]
                yield first if first in DEPTHS else "__init__"


def wrong_imports(path, source):
    own = path.parts[0].removesuffix(".py")
    others = set(parts_imported(path, source)) - {own}
    return sorted(f"{path} imports {other}" for other in others if DEPTHS[other] >= DEPTHS[own])


def sources():
    return {path.relative_to(PACKAGE): path.read_text() for path in PACKAGE.rglob("*.py")}


def test_each_part_imports_only_from_those_above_it():
    assert [line for path, text in sources().items() for line in wrong_imports(path, text)] == []


def test_a_store_that_imported_the_receiver_would_be_found():
    path = (PACKAGE / "stores/_clients/django.py").relative_to(PACKAGE)
    source = "def late():\n    from ..._receiver.reply import Reply\n"
    assert wrong_imports(path, source) == [f"{path} imports _receiver"]


def test_nothing_else_reads_a_private_member_of_the_receiver_or_its_dispatcher():
    read = [
        f"{path}: {ast.unparse(node)}"
        for path, text in sources().items()
        for node in ast.walk(ast.parse(text))
        if isinstance(node, ast.Attribute)
        and node.attr.startswith("_")
        and ast.unparse(node.value).endswith(("receiver", "dispatcher"))
    ]
    assert read == []
