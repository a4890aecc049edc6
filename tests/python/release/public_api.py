"""Lists the public API of each language. Run it as a script to rewrite the snapshots."""

import enum
import html
import importlib
import inspect
import json
import pkgutil
import re
import subprocess
from pathlib import Path

import cashfree_webhooks

ROOT = Path(__file__).resolve().parents[3]
SNAPSHOTS = ROOT / "tests/snapshots"
PACKAGE = ROOT / "tests/node_modules/cashfree-webhooks"


def cargo(*arguments):
    return subprocess.check_output(["cargo", "--quiet", *arguments], cwd=ROOT, text=True)


def parameters(function):
    """Names, kinds and plain defaults. Annotations print differently in each version of Python."""
    plain = (int, float, str, type(None), type)
    return inspect.Signature(
        parameter.replace(
            annotation=parameter.empty,
            default=parameter.default if isinstance(parameter.default, plain) else ...,
        )
        for parameter in inspect.signature(function).parameters.values()
    )


def constructor(cls):
    """A `__new__` that only picks a subclass would hide the arguments."""
    return cls.__init__ if inspect.isfunction(cls.__init__) else cls


def python_members(path, value):
    if inspect.isroutine(value):
        yield f"{path}{parameters(value)}"
    elif inspect.isclass(value) and value.__module__.startswith("cashfree_webhooks"):
        ours = [base for base in value.__mro__ if base.__module__.startswith("cashfree_webhooks")]
        yield path if issubclass(value, enum.Enum) else f"{path}{parameters(constructor(value))}"
        names = {name for base in ours for name in [*vars(base), *inspect.get_annotations(base)]}
        for name in sorted(name for name in names if not name.startswith("_")):
            member = inspect.getattr_static(value, name, None)
            is_method = inspect.isfunction(member) or inspect.ismethoddescriptor(member)
            yield f"{path}.{name}{parameters(getattr(value, name)) if is_method else ''}"
    else:
        yield path


def python():
    found = pkgutil.iter_modules(cashfree_webhooks.__path__)
    names = [
        f"cashfree_webhooks.{module.name}" for module in found if not module.name.startswith("_")
    ]
    for module in map(importlib.import_module, ["cashfree_webhooks", *names]):
        if module.__name__.endswith(".events"):
            # The catalogue's snapshot has their fields.
            yield from sorted(f"{module.__name__}.{name}" for name in dir(module) if name[0] != "_")
            continue
        for name in sorted(module.__all__):
            yield from python_members(f"{module.__name__}.{name}", getattr(module, name))


def declarations(path, wanted=None):
    """The exported declarations of a .d.ts file, following re-exports."""
    text = re.sub(r" */\*\*.*?\*/\n?", "", path.read_text(), flags=re.DOTALL)
    for statement in re.findall(r"^export .*?(?=^[a-z]|\Z)", text, re.MULTILINE | re.DOTALL):
        origin = re.search(r'from "(\..*)\.js"', statement)
        listed = re.match(r"export (?:type )?\{(.*?)\}", statement, re.DOTALL)
        name = re.search(r"(?:class|function|const|interface|type|enum|namespace) (\w+)", statement)
        if origin:
            names = set(re.findall(r"(\w+)\s*(?:,|$)", listed[1])) if listed else wanted
            yield from declarations(path.parent / f"{origin[1]}.d.ts", names)
        elif name and (wanted is None or name[1] in wanted):
            yield name[0] if path.name == "events.d.ts" else statement.strip()


def javascript():
    manifest = json.loads((PACKAGE / "package.json").read_text())
    yield f"bin: {', '.join(manifest['bin'])}"
    for subpath, conditions in manifest["exports"].items():
        if isinstance(conditions, dict):
            yield f"\n// {subpath}: {', '.join(conditions)}"
            yield from sorted(declarations(PACKAGE / conditions["types"]["import"]))


def rust():
    cargo("clean", "--doc")
    cargo("doc", "--locked", "--no-deps", "--features=testing", "-p", "cashfree-webhooks")
    root = ROOT / "target/doc/cashfree_webhooks"
    for page in sorted(
        re.findall(r'<li><a href="([^"#]+\.html)"', (root / "all.html").read_text())
    ):
        yield page.removesuffix(".html")
        # The catalogue's snapshot has the accessors and constants of `types`.
        if not page.startswith("types/"):
            own = (
                (root / page)
                .read_text()
                .split('id="trait-implementations"')[0]
                .split('id="synthetic-implementations"')[0]
            )
            pattern = (
                r'<h[34] class="code-header">(.*?)</h[34]>|<pre class="rust item-decl">(.*?)</pre>'
            )
            for header, item in re.findall(pattern, own, re.DOTALL):
                text = " ".join(html.unescape(re.sub(r"<[^>]*>", "", header or item)).split())
                if not text.startswith("impl") and "pub enum" not in text:
                    yield f"    {text}"


def catalogue():
    schema = json.loads(cargo("run", "--locked", "-p", "codegen", "--", "--schema"))
    for event in schema["events"]:
        types = " | ".join([event["type"], *event["other_names"]])
        yield f"{event['class']}: {types}, {event['shape']}, from {' '.join(event['sources'])}"
    for shape, fields in schema["shapes"].items():
        for field in fields:
            marks = [word for word in ("list", "required") if field[f"is_{word}"]]
            words = filter(None, [field["kind"], field["of"], *marks])
            yield f"{shape}.{field['name']}: {' '.join(words)}"
    for name, values in schema["choices"].items():
        yield f"{name}: {' '.join(values)}"


LISTINGS = {listing.__name__: listing for listing in (python, javascript, rust, catalogue)}


def snapshot(name):
    return SNAPSHOTS / f"api-{name}.txt", "".join(f"{line}\n" for line in LISTINGS[name]())


if __name__ == "__main__":
    for path, text in map(snapshot, LISTINGS):
        path.write_text(text)
