"""The algorithms' parameters and outputs as data."""

from qgis.core import QgsApplication

_ENUM, _NUMBER = "enum", "number"


def algorithms():
    provider = QgsApplication.processingRegistry().providerById("riverwell")
    return {one.name(): one for one in sorted(provider.algorithms(), key=lambda one: one.name())}


def describe_algorithm(algorithm):
    return {
        "parameters": {one.name(): _parameter(one) for one in algorithm.parameterDefinitions()},
        "outputs": {one.name(): one.type() for one in algorithm.outputDefinitions()},
    }


def _parameter(one):
    found = {
        "type": one.type(),
        "default": one.defaultValue(),
        "optional": bool(one.flags() & one.Flag.FlagOptional),
    }
    if one.type() == _ENUM:
        found |= {"choices": one.options(), "by_name": one.usesStaticStrings()}
    elif one.type() == _NUMBER:
        whole = one.dataType() == one.Type.Integer
        found |= {"whole": whole, "minimum": one.minimum(), "maximum": one.maximum()}
    elif one.type() == "source":
        found["geometries"] = sorted(int(kind) for kind in one.dataTypes())
    return found


def breaks(old, new):
    """What would stop a call that was written for `old`, or change its meaning."""
    for name, kind in old["outputs"].items():
        if new["outputs"].get(name) != kind:
            yield f"the output {name} is no longer an {kind}"
    for name, was in old["parameters"].items():
        if name in new["parameters"]:
            yield from (f"{name}: {one}" for one in _changes(was, new["parameters"][name]))
        else:
            yield f"{name} is gone"
    for name, now in new["parameters"].items():
        if name not in old["parameters"] and not now["optional"]:  # see parameters.added
            yield f"{name} is new, and has neither a default nor leave to be empty"


def _changes(was, now):
    for key in ("type", "default", "by_name", "whole"):
        if was.get(key) != now.get(key):
            yield f"its {key} was {was.get(key)!r} and is {now.get(key)!r}"
    if was["type"] != now["type"]:
        return
    if was["optional"] and not now["optional"]:
        yield "it may no longer be left empty"
    if "choices" in was and now["choices"][: len(was["choices"])] != was["choices"]:
        yield f"its choices began {was['choices']} and are {now['choices']}"
    if "minimum" in was and (now["minimum"] > was["minimum"] or now["maximum"] < was["maximum"]):
        yield "its range is narrower"
    if not set(was.get("geometries", ())) <= set(now.get("geometries", ())):
        yield "it takes fewer kinds of layer"
