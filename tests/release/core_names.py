"""Core's public names as data, and what a caller of the released ones would now miss."""

import ast
import dataclasses
import dis
import enum
import importlib
import inspect

_KIND = inspect.Parameter
_REQUIRED, _SOME_DEFAULT = "required", "optional"


def describe_core(checkout):
    """{module: {name: description}} for what each module defines without an underscore."""
    found = {}
    for path in sorted((checkout / "core").rglob("*.py")):
        parts = path.relative_to(checkout).with_suffix("").parts
        module = importlib.import_module(".".join(["riverwell", *parts]).removesuffix(".__init__"))
        names = _defined(ast.parse(path.read_text(encoding="utf-8")))
        found[module.__name__] = {name: _describe(getattr(module, name)) for name in names}
    return found


def breaks(module_name, released):
    """Names are looked up as a caller would, so an alias serves as well as a definition."""
    module = importlib.import_module(module_name)
    for name, old in released.items():
        if hasattr(module, name):
            yield from (f"{name}: {text}" for text in differences(old, getattr(module, name)))
        else:
            yield f"{name} is gone"


def differences(old, value):
    if "arguments" in old:
        yield from _call_breaks(old["arguments"], value)
    for name, member in old.get("members", {}).items():
        if name not in getattr(value, "__members__", ()) or repr(value[name].value) != member:
            yield f"{name} is no longer {member}"
    for name in old.get("attributes", ()):
        if name not in _attributes(value) and not hasattr(value, name):
            yield f"{name} is gone"
    for name, arguments in old.get("methods", {}).items():
        if hasattr(value, name):
            yield from (f"{name}: {text}" for text in _call_breaks(arguments, getattr(value, name)))
        else:
            yield f"{name}() is gone"
    if old.get("dataclass") and not dataclasses.is_dataclass(value):
        yield "it is no longer a dataclass, so `replace` fails"


def _defined(tree):
    names = []
    for node in tree.body:
        if isinstance(node, (ast.FunctionDef, ast.ClassDef)):
            names.append(node.name)
        elif isinstance(node, (ast.Assign, ast.AnnAssign)):
            names += [
                one.id
                for target in getattr(node, "targets", None) or [node.target]
                for one in ast.walk(target)
                if isinstance(one, ast.Name)
            ]
    return [name for name in names if not name.startswith("_")]


def _describe(value):
    if not _is_ours(value):
        return {}
    if not inspect.isclass(value):
        return {"arguments": _arguments(value)} if inspect.isfunction(inspect.unwrap(value)) else {}
    if issubclass(value, enum.Enum):
        return {"members": {member.name: repr(member.value) for member in value}}
    attributes = _attributes(value)
    methods = {
        name: _arguments(getattr(value, name))
        for name in sorted(attributes)
        if inspect.isroutine(getattr(value, name, None))
        and not inspect.ismethoddescriptor(getattr(value, name))
        and name not in getattr(value, "__dataclass_fields__", ())
    }
    found = {"attributes": sorted(attributes - set(methods)), "methods": methods}
    built = inspect.isfunction(value.__init__) or issubclass(value, tuple)
    if built and not getattr(value, "_is_protocol", False):
        found["arguments"] = _arguments(value)
    return {**found, "dataclass": dataclasses.is_dataclass(value)}


def _is_ours(value):
    return callable(value) and getattr(value, "__module__", "").startswith("riverwell.")


def _attributes(kind):
    """Fields, properties, methods, and whatever the methods store on `self`."""
    names = set()
    for base in filter(_is_ours, getattr(kind, "__mro__", ())):
        names |= {*vars(base), *getattr(base, "__annotations__", ())}
        names |= _stored(base)
    return {name for name in names if not name.startswith("_") or name in ("__call__", "__len__")}


def _stored(kind):
    methods = filter(inspect.isfunction, vars(kind).values())
    steps = [step for method in methods for step in dis.get_instructions(method)]
    return {step.argval for step in steps if step.opname == "STORE_ATTR"}


def _arguments(function):
    """Each as "name kind default". Only a plain default is held to its value."""
    return [
        f"{one.name} {one.kind.name.lower()} {_default(one)}"
        for one in inspect.signature(function).parameters.values()
    ]


def _default(argument):
    if argument.kind in (_KIND.VAR_POSITIONAL, _KIND.VAR_KEYWORD):
        return _SOME_DEFAULT
    if argument.default is _KIND.empty:
        return _REQUIRED
    plain = type(argument.default) in (bool, int, float, str)
    return f"={argument.default!r}" if plain else _SOME_DEFAULT


def _call_breaks(released, function):
    if not callable(function):
        yield "it can no longer be called"
        return
    old = [text.split(" ", 2) for text in released]
    new = [text.split(" ", 2) for text in _arguments(function)]
    by_name = {name: (kind, default) for name, kind, default in new}
    for position, (name, kind, default) in enumerate(old):
        if name not in by_name:
            yield f"the argument {name} is gone"
            continue
        if kind != "keyword_only" and [name, kind] not in [one[:2] for one in new[position:][:1]]:
            yield f"the argument {name} has moved"
        now = by_name[name][1]
        if default != _REQUIRED and now == _REQUIRED:
            yield f"the argument {name} has lost its default"
        elif default.startswith("=") and now != default:
            yield f"the default of {name} is no longer {default[1:]}"
    known = {name for name, _, _ in old}
    for name, _, default in new:
        if name not in known and default == _REQUIRED:
            yield f"the new argument {name} needs a default"
