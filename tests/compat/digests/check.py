"""Holds a skulk to the whole content of what the first release made. It is never edited.

Usage: check.py SKULK

digests.json gives, for each command, a digest of each document that commit e0fa93f wrote for it in the folder inputs/.
A digest covers every field of version 1 but "generator". Fields that a later release adds are left out of it.
"""

import hashlib
import json
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent


def fields(names, **nested):
    """Describes an object by the names of its plain fields, and by the descriptions of the objects inside it."""
    return {**dict.fromkeys(names.split()), **nested}


RULES = fields("name edition set")
SKILL = fields("type range time uses")
RELEASED_FIELDS = {
    "skulk-level": fields(
        "format version seed cell_metres tick_seconds width height start goal",
        rules=RULES,
        fingerprint=fields("mission layout map stealth"),
        metrics=fields(
            "rooms floors passages cycles dead_ends goal_distance locks doors secrets keys objectives gates keyless "
            "hazards hallways_per_room median_corridor longest_corridor sprawl subways goal_gap layouts twins guards "
            "cameras ticks waits delay watched coverage exposed"),
        floors=fields("storey rows"),
        rooms=fields("id floor box layout name tags"),
        passages=fields("id from to tags"),
        locks=fields("id kind type passage cells from needs switch open_when ticks"),
        items=fields("id kind name type at consumed uses ticks"),
        hazards=fields("type at disabled_by"),
        observers=fields("id type duty floor range fov route disabled_by"),
        run=fields("steps")),
    "skulk-paths": fields("format version seed floor width height", paths=fields("closed points")),
    "skulk-arena": fields(
        "format version name seed rank bounds start first_wait time_limit",
        rules=RULES,
        fingerprint=fields("arena run"),
        metrics=fields("enemies obstacles seconds empty_seconds lost slowdown patrols takedowns cones pickups fitness"),
        goal=fields("at radius"),
        player=fields("speed clearance"),
        alert=fields("fill drain"),
        obstacles=fields("polygon blocks"),
        enemies=fields("range fov route loop back_and_forth speed turn", patrol=fields("at facing wait")),
        skills=SKILL,
        pickups=fields("at radius", skill=SKILL),
        run=fields("path", actions=fields("time skill enemy pickup"))),
}


def released_part(value, description):
    """Returns a value without the fields that its description does not name."""
    if description is None:
        return value
    if isinstance(value, list):
        return [released_part(element, description) for element in value]
    return {key: released_part(value[key], description[key]) for key in value if key in description}


def digest_of(document):
    content = released_part(document, RELEASED_FIELDS[document["format"]])
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()[:16]


def documents_of(skulk, command):
    """Runs a command and returns what it wrote. A seed that fails is named on standard error, and is missing."""
    written = subprocess.run([skulk, "--quiet", *command.split()], cwd=HERE / "inputs", stdout=subprocess.PIPE).stdout
    return [json.loads(line) for line in written.splitlines()]


def digests_of(documents):
    """Names each digest by its seed, and by its rank too where one seed gives several arenas."""
    return {each["seed"] + (f"/{each['rank']}" if "rank" in each else ""): digest_of(each) for each in documents}


def main():
    skulk = Path(sys.argv[1]).resolve()
    same = changed = 0
    for command, released in json.loads((HERE / "digests.json").read_text()).items():
        fresh = digests_of(documents_of(skulk, command))
        for seed, digest in released.items():
            if fresh.get(seed) == digest:
                same += 1
            else:
                changed += 1
                print(f"skulk {command}: seed {seed} {'changed' if seed in fresh else 'is missing'}")
    print(f"{same} documents are as released, {changed} are not")
    return 1 if changed else 0


if __name__ == "__main__":
    sys.exit(main())
