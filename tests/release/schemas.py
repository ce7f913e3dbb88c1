"""Holds the JSON Schemas, skulk's readers and its built-in sets to one another. Usage: schemas.py SKULK"""

import copy
import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from jsonschema import Draft7Validator

SKULK = sys.argv[1]
EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
LODGE = Path(__file__).resolve().parents[1] / "formats/lodge.json"
faults = []


def skulk(*arguments):
    return json.loads(subprocess.run([SKULK, *map(str, arguments)], check=True, capture_output=True).stdout)


def choices(schema, root):
    """The plain schemas that one stands for."""
    if "$ref" in schema:
        return choices(root["definitions"][schema["$ref"].split("/")[-1]], root)
    parts = schema.get("anyOf") or schema.get("allOf")
    return [plain for part in parts for plain in choices(part, root)] if parts else [schema]


def places(value, schema, root, path=()):
    """Each path in a document, with the plain schema that its value meets."""
    validator = Draft7Validator(root)
    plain = next(each for each in choices(schema, root) if validator.evolve(schema=each).is_valid(value))
    yield path, plain
    if plain.keys() == {"description"}:  # the game's own data, which may be anything
        return
    if isinstance(value, dict):
        for key, member in value.items():
            matching = (each for pattern, each in plain.get("patternProperties", {}).items() if re.search(pattern, key))
            inner = plain.get("properties", {}).get(key) or next(matching, None) or plain.get("additionalProperties")
            if inner:
                yield from places(member, inner, root, path + (key,))
            else:
                faults.append(f"{root['title']} lacks {path + (key,)}")
    elif isinstance(value, list) and isinstance(plain.get("items"), dict):
        for index, element in enumerate(value):
            yield from places(element, plain["items"], root, path + (index,))


def changed(document, path, change):
    result = copy.deepcopy(document)
    owner = holder = [result]
    key = 0
    for step in path:
        owner, key = owner[key], step
    owner[key] = change(owner[key])
    return holder[0]


def complaints(documents):
    """What `skulk check` says of each document that it cannot take."""
    with tempfile.TemporaryDirectory() as folder:
        for number, document in enumerate(documents):
            Path(folder, str(number)).write_text(json.dumps(document))
        said = subprocess.run([SKULK, "check", *map(str, range(len(documents)))], cwd=folder, capture_output=True,
                              text=True, check=False).stderr
    found = dict(re.findall(r"^skulk: error: (\d+):\d+: (.*)$", said, re.M))
    return [found.get(str(number), "") for number in range(len(documents))]


def check_descriptions(schema, title):
    if isinstance(schema, dict):
        for key, member in schema.get("properties", {}).items():
            if not member.get("description"):
                faults.append(f"{title}: {key} has no description")
        types = schema.get("type", [])
        types = {types} if isinstance(types, str) else set(types) if isinstance(types, list) else set()
        if types & {"number", "integer"} and "string" not in types and not {"minimum", "maximum"} <= schema.keys():
            faults.append(f"{title}: no limits in {schema}")
        # A field may itself be called "properties", so the table of fields is not taken for a schema.
        schema = [list(inner.values()) if key == "properties" else inner for key, inner in schema.items()]
    for inner in schema if isinstance(schema, list) else ():
        check_descriptions(inner, title)


def trials(document, path, plain):
    """Changed documents, each with a test of what the reader says of it."""
    if "minimum" in plain:
        for beyond in plain["minimum"] - 1, plain["maximum"] * 2:
            yield f"{beyond} is refused", changed(document, path, lambda _: beyond), bool
    if "enum" in plain:
        for word in filter(None, plain["enum"]):
            yield f"{word} is known", changed(document, path, lambda _: word), \
                lambda said, word=word: not re.search(f'unknown [a-z ]+ "{word}"', said)
    if plain.get("additionalProperties") is False and path[-1:] != ("require",):
        yield "the keys are the schema's", changed(document, path, lambda value: {**value, "qqqqqqqq": 1}), \
            lambda said: "choose from" in said and set(re.findall(r"[\w$]+", said.split("choose from")[1])) - {"or"} \
            <= plain["properties"].keys()
    if "properties" in plain and "additionalProperties" not in plain:
        for key in plain["properties"].keys() - {"$schema", "trace"}:
            yield f"{key} is read", changed(document, path, lambda value: {**value, key.upper(): 1}), \
                lambda said: "letter case" in said


def null_trials(document, path, plain):
    """The document with null in a place where the schema allows it. Some kinds of lock and skill need a few fields."""
    needed = {"locks": ("switch", "open_when", "ticks"), "skills": ("range", "time"), "pickups": ("range", "time")}
    if path and "null" in plain.get("type", []) and path[-1] not in needed.get(path[0], ()):
        yield "null is taken for a missing field", changed(document, path, lambda _: None), \
            lambda said: "not null" not in said


def merged(schema, more):
    """A schema with the keywords of another added at every depth."""
    return {**schema, **{key: merged(schema[key], inner) if isinstance(schema.get(key), dict) else inner
                         for key, inner in more.items()}}


def check_second_level_version(schema, first, building):
    """The fields under "then" are those that the reader adds in version 2, and are the user's own in version 1."""
    lodge = skulk("export", LODGE, "-f", "json")
    drawn = skulk("generate", "compound@2", "--seed", 7, "--set", 'spawns={"type": "rat", "properties": {"hp": 2}}')
    check_kind("level", [lodge, building, drawn], merged(schema, schema["then"]))
    if not any({"turn", "mirror"} <= room.keys() for room in drawn["rooms"]):
        faults.append("no room has a turn and a mirror to hold the schema to")
    askew = changed(drawn, ("rooms", 0), lambda room: {**room, "turn": 45})
    own = {**first, "lights": "mine",
           "rooms": [{**room, "type": 3, "parts": 4, "turn": 5} for room in first["rooms"]]}
    bare = {key: lodge[key] for key in schema["required"]}
    cases = {"own fields in version 1": (own, True), "own fields in version 2": ({**own, "version": 2}, False),
             "new terrain in version 1": ({**bare, "version": 1}, False), "new terrain in version 2": (bare, True),
             "a turn of 45 degrees": (askew, False)}
    for (name, (document, is_valid)), said in zip(cases.items(), complaints([case[0] for case in cases.values()])):
        if Draft7Validator(schema).is_valid(document) != is_valid or bool(said) == is_valid:
            faults.append(f"the schema or the reader is wrong about {name}; skulk says: {said or 'nothing'}")


def check_kind(name, documents, root=None):
    root = root or skulk("schema", name)
    Draft7Validator.check_schema(root)
    check_descriptions(root, name)
    tried, planned = set(), []
    for document in documents:
        errors = [f"{name}: {error.json_path}: {error.message[:200]}"
                  for error in Draft7Validator(root).iter_errors(document)]
        faults.extend(errors)
        for path, plain in [] if errors else places(document, root, root):
            kind = id(plain), document.get("method") if not path else None
            if kind not in tried:
                tried.add(kind)
                planned += [(path, *trial) for trial in trials(document, path, plain)]
                if name != "rules":
                    planned += [(path, *trial) for trial in null_trials(document, path, plain)]
    for (path, claim, _, holds), said in zip(planned, complaints([trial[2] for trial in planned])):
        if not holds(said):
            faults.append(f"{name} at {path}: not so that {claim}; skulk says: {said or 'nothing'}")
    print(f"{name}: {len(documents)} documents, {len(planned)} changes")
    return root


def control_documents():
    """A rule file for each method, with tables, spawns, properties, counts and throws wherever they are taken."""
    own = {"properties": {"value": 10, "more": {"list": [1, "<b>"]}}}
    spawn = {"table": "loot", "count": [1, 2], "description": "Loot.", **own}
    things = {"spawns": [spawn, {"type": "rat", "count": 1}], **own}
    guards = ["any", "stand", "dog", {"duty": "roam", "type": "dog"}]
    common = {
        "version": 2, "steer_layouts": True,
        "tables": {"loot": [{"type": "coin", "weight": 5, **own}, {"type": "gem", "most": 1}]},
        "spawns": [{**spawn, "where": {"has": "goal", "lacks": ["start"]}}, {"type": "rat", "count": 1}],
        "reroll": {"guards": 1, "spawns": 1, "mission": 0, "rooms": {"1": 2}},
        "require": {"width": [None, 900], "height": [None, 900], "tag:goal": 1, "type:gem": [0, 1]},
        "keys": {"brass": own}, "locks": {"keypad": {"kind": "door", **own}}, "tools": {"rope": own},
        "dangers": {"tar": {"hazard": "tar", **own}}, "furniture": {"idol": own},
        "security": {"guards": {"types": {"dog": own}, **own}, "cameras": own},
    }
    actions = [{"fork": "A", "room": "C"}, {"lock": "A>C", "kind": "door", "needs": ["k", "s"], **own},
               {"key": "k", "in": "A", **own}, {"switch": "s", "in": "A", **own}, {"objective": "C", **own},
               {"tool": "C", **own}, {"tag": "C", "as": "den", **own}, {"guard": "C", "type": "dog"},
               {"spawn": "C", "chance": 0.5, **spawn}]
    cyclic = {**common, "extends": "stealth", "patterns": {"den": {"do": actions}},
              "require": {**common["require"], "layout:den": 1},
              "layouts": {"den": {"shape": "room", "count": 1, **things}}}
    room = {"storey": 0, "guards": guards, "items": [{"kind": "key", "name": "brass", **own}], **things}
    passages = [{"from": "a", "to": "b", "both_ways": True, "lock": {"kind": "door", "needs": "brass", **own}}]
    grammar = {
        **common, "method": "grammar",
        "start": {"rooms": [{"id": "a", "type": "start", **room}, {"id": "b", "type": "goal"}], "passages": passages},
        "rules": {"fill": {"find": {"rooms": [{"id": "a"}]},
                           "replace": [{"rooms": [{"id": "a"}, {"id": "b", **room}], "passages": passages}]}},
        "layouts": {"cell": {"rows": ["###E###", *["#.....#"] * 5, "###E###"], "turn": False, "count": [0, 1]}},
    }
    den = {"count": 1, "guards": guards, "items": [{"kind": "objective", **own}], **things}
    return [cyclic, grammar, {**common, "extends": "mansion", "room_types": {"den": den}}]


def check_control(schema, documents):
    """The schema and the reader take these documents, and both refuse what would otherwise be dropped or guessed at."""
    cases = [(f"control document {number}", document, True) for number, document in enumerate(documents)]
    for path, value, is_valid in [
            (("spawns",), {"type": "rat"}, True), (("spawns",), [{}], False),
            (("spawns",), [{"type": "rat", "table": "loot"}], False), (("spawns",), [{"type": ""}], False),
            (("layouts", "den", "spawns"), {"type": "rat"}, True),
            (("layouts", "den", "spawns"), [{"type": "rat", "where": {}}], False),
            (("tables", "loot"), [], False), (("tables", "loot"), [{"weight": 1}], False),
            (("keys", "brass", "properties"), [1], False), (("reroll", "rooms"), {"07": 1}, False),
            (("reroll", "rooms"), {"hall": 1}, False), (("require",), {"tag:": 1}, False),
            (("require",), {"kind:den": 1}, False)]:
        cases.append((f"{value} at {path}", changed(documents[0], path, lambda _: value), is_valid))
    for (name, document, is_valid), said in zip(cases, complaints([case[1] for case in cases])):
        if Draft7Validator(schema).is_valid(document) != is_valid or bool(said) == is_valid:
            faults.append(f"the schema or the reader is wrong about {name}; skulk says: {said or 'nothing'}")


def check_graph_files(schema):
    """The schema and the reader take a file's name wherever a graph may stand."""
    mission = str(EXAMPLES / "missions/embassy.dot")
    room = {"rooms": [{"id": "a"}]}
    with tempfile.NamedTemporaryFile("w") as file:
        print("graph { a }", file=file, flush=True)
        cases = [(mission, file.name, file.name, True), (mission, room, [room, file.name], True),
                 ("", room, room, False), (mission, "", room, False), (mission, [file.name], room, False),
                 (mission, room, [""], False)]
        documents = [{"method": "grammar", "start": start, "rules": {"r": {"find": find, "replace": replace}}}
                     for start, find, replace, _ in cases]
        for (*_, is_valid), document, said in zip(cases, documents, complaints(documents)):
            if Draft7Validator(schema).is_valid(document) != is_valid or bool(said) == is_valid:
                faults.append(f"the schema or the reader is wrong about {document}; skulk says: {said or 'nothing'}")


def main():
    listing = subprocess.run([SKULK, "rules"], check=True, capture_output=True, text=True).stdout
    sets = [line.split()[0] for line in listing.splitlines()]
    examples = [path for folder in (".", "buildings", "control", "campaign", "missions")
                for path in sorted((EXAMPLES / folder).glob("*.json")) if path.name != "pins.json"]
    control = control_documents()
    rules = check_kind("rules", [skulk("rules", each) for each in sets + examples] + control)
    check_control(rules, control)
    check_graph_files(rules)
    level = skulk("generate", "--seed", 7, "--set", "rooms=9")
    arena = skulk("evolve", "--seed", 1, "--set", "population=6", "--set", "generations=0", "--set", "require=null")
    building = skulk("generate", "mansion", "--seed", 7)
    levels = check_kind("level", [level, skulk("generate", EXAMPLES / "heist.json", "--seed", 1),
                                  skulk("generate", "dungeon", "--seed", 7)])
    check_second_level_version(levels, level, building)
    arenas = check_kind("arena", [skulk("solve", EXAMPLES / "arenas/courtyard.json"), arena])
    for schema, document in (levels, level), (arenas, arena):
        if not Draft7Validator(schema).is_valid({**document, "metrics": {"a": None}, "fingerprint": {"b": None}}):
            faults.append(f"{schema['title']} refuses null for a metric or a fingerprint")
    for name in "lever", "":
        lock = {"kind": "toggle", "switch": name, "open_when": True, "cells": [level["start"]], "from": level["goal"]}
        if Draft7Validator(levels).is_valid({**level, "locks": [lock]}) != bool(name):
            faults.append(f"the schema is wrong about a switch named {name!r}")
    # A level's margin and distance are settings that it repeats, so there is nothing to require of them.
    measured = (building["metrics"].keys() | arena["metrics"].keys()) - {"margin", "distance"}
    measured |= {"width", "height"}
    if rules["properties"]["require"]["properties"].keys() != measured:
        faults.append("the metrics of \"require\" are not those that skulk measures")
    if set(rules["properties"]["extends"]["anyOf"][0]["enum"]) != set(sets):
        faults.append("the sets of \"extends\" are not the built-in ones")
    print(*faults, sep="\n")
    return bool(faults)


sys.exit(main())
