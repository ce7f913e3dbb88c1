// Lays out a mission as a graph, with a plate for each floor: that of the finished level, or of a step on the way to it.

import { symbolOf } from './draw/glyphs.js';
import { NO_MARK } from './marks.js';
import { boxAround, middleOf } from './world.js';

/** @import {Mark, Marks} from './marks.js' */
/** @import {Box, Step, Thing} from './types.js' */
/** @import {World} from './world.js' */

/**
 * @typedef {{kind: string, mark: Mark, type?: string, thing?: Thing, fresh?: boolean, x: number, y: number}} Badge
 * @typedef {{id: number, x: number, y: number, floor: number, end?: string, items: Badge[], thing?: Thing,
 *     fresh?: boolean}} Node
 * @typedef {{from: Node, to: Node, bend?: number[], locks: Badge[], critical?: boolean, fresh?: boolean}} Edge
 * @typedef {{nodes: Node[], edges: Edge[], plates: {floor: number, box: Box}[], box: Box}} Graph
 */

const SPACING = 4;
const MARGIN = 2;
const HEADING = 1;
// In the graph of a building, rooms within this many cells of each other share a row or a column.
const BUILDING_SPREAD = 5;
// Items sit between a room's passages. The fourth corner is for the start or the goal.
const CORNERS = [[1, -1], [1, 1], [-1, -1]];

/** Numbers the values in groups less than `spread` wide, so that corridors take no room. @param {number[]} values @param {number} spread */
function ranksOf(values, spread) {
    let [first, rank] = [-Infinity, -1];
    return new Map([...new Set(values)].sort((a, b) => a - b).map((value) => {
        if (value - first >= spread) [first, rank] = [value, rank + 1];
        return [value, rank];
    }));
}

/** Moves each node that shares its place with an earlier one to the nearest free place on its floor. @param {Node[]} nodes */
function separate(nodes) {
    const taken = new Set();
    const placeOf = (/** @type {Node} */ { x, y, floor }, dx = 0, dy = 0) => [x + dx, y + dy, floor].join();
    const crowded = [];
    for (const node of nodes) {
        if (taken.has(placeOf(node))) crowded.push(node);
        taken.add(placeOf(node));
    }
    for (const node of crowded) {
        for (let far = 1; ; ++far) {
            const free = [[far, 0], [0, far], [-far, 0], [0, -far]].find(([dx, dy]) => !taken.has(placeOf(node, dx, dy)));
            if (!free) continue;
            node.x += free[0];
            node.y += free[1];
            taken.add(placeOf(node));
            break;
        }
    }
}

/** The point at a share of an edge's way, and its direction there. @param {Edge} edge @param {number} share */
export function along({ from, to, bend }, share) {
    const [x, y] = bend ?? [(from.x + to.x) / 2, (from.y + to.y) / 2];
    /** @type {(a: number, b: number) => number} */
    const mix = (a, b) => a + (b - a) * share;
    const [ax, ay, bx, by] = [mix(from.x, x), mix(from.y, y), mix(x, to.x), mix(y, to.y)];
    return { x: mix(ax, bx), y: mix(ay, by), angle: Math.atan2(by - ay, bx - ax) };
}

/** Turns ranks into places, with the floors one above another, so that stairs run up and down. @param {Node[]} nodes @param {Edge[]} edges @returns {Graph} */
function arrange(nodes, edges) {
    const floors = [...new Set(nodes.map((node) => node.floor))].sort((a, b) => b - a);
    const boxes = floors.map((floor) => boxAround([
        ...nodes.filter((node) => node.floor === floor).map(({ x, y }) => [x, y]),
        ...edges.flatMap(({ from, bend }) => (bend && from.floor === floor ? [bend] : [])),
    ].map(([x, y]) => [x * SPACING, y * SPACING]), MARGIN));
    const { left, right } = boxAround(boxes.flatMap((box) => [[box.left, 0], [box.right, 0]]));
    let bottom = -1;
    const plates = boxes.map((box, i) => {
        const top = bottom + 1;
        const dy = top + HEADING - box.top;
        bottom = box.bottom + dy;
        return { floor: floors[i], dy, box: { left, top, right, bottom } };
    });
    /** @type {(x: number, y: number, floor: number) => number[]} */
    const place = (x, y, floor) => [x * SPACING, y * SPACING + plates[floors.indexOf(floor)].dy];
    for (const node of nodes) {
        [node.x, node.y] = place(node.x, node.y, node.floor);
        node.items.forEach((item, i) => {
            const [dx, dy] = CORNERS[i % CORNERS.length];
            const out = 1 + 0.7 * Math.floor(i / CORNERS.length);
            Object.assign(item, { x: node.x + dx * out, y: node.y + dy * out });
        });
    }
    for (const edge of edges) {
        const { from, to, bend } = edge;
        const length = Math.hypot(to.x - from.x, to.y - from.y);
        const between = (/** @type {Node} */ node) => node !== from && node !== to &&
            Math.hypot(node.x - from.x, node.y - from.y) + Math.hypot(node.x - to.x, node.y - to.y) < length + 0.2;
        // A straight line through a third room would seem to stop there, so it bows out.
        const bow = 3.4 / length;
        if (bend) edge.bend = place(bend[0], bend[1], from.floor);
        else if (nodes.some(between)) edge.bend = [(from.x + to.x) / 2 + (to.y - from.y) * bow, (from.y + to.y) / 2 - (to.x - from.x) * bow];
        edge.locks.forEach((lock, i) => Object.assign(lock, along(edge, (i + 1) / (edge.locks.length + 1))));
    }
    return { nodes, edges, plates, box: plates.length ? { left, top: 0, right, bottom } : boxAround([[0, 0]]) };
}

/** @param {World} world @param {Marks} marks */
export function missionGraph(world, marks) {
    const centres = world.rooms.map(middleOf);
    // No two rooms of a floor are closer than the smallest is wide, on both axes, unless they have parts.
    const smallest = world.isBuilding ? BUILDING_SPREAD : world.rooms.reduce((least, { box }) => Math.min(least, box[2], box[3]), Infinity);
    const [columns, rows] = [0, 1].map((axis) => ranksOf(centres.map((centre) => centre[axis]), Math.max(1, smallest)));
    const [start, goal] = [world.roomAt(world.level.start), world.roomAt(world.level.goal)];
    /** @type {Map<number | undefined, Node>} */
    const nodes = new Map(world.rooms.map((room, i) => {
        const [x, y] = centres[i];
        const end = room === goal ? 'goal' : room === start ? 'start' : undefined;
        const { id, floor } = room;
        return [id, { id, floor, end, x: columns.get(x) ?? 0, y: rows.get(y) ?? 0, items: [], thing: { at: [x, y, floor], room } }];
    }));
    /** @type {Map<number | undefined, Edge>} */
    const edges = new Map();
    for (const passage of world.passages) {
        const [from, to] = [nodes.get(passage.from), nodes.get(passage.to)];
        if (from && to) edges.set(passage.id, { from, to, locks: [], critical: passage.tags?.includes('critical') });
    }
    for (const lock of world.locks) {
        edges.get(lock.passage)?.locks.push({ kind: lock.kind, mark: marks.ofLock(lock), thing: { at: lock.cells[0], lock }, x: 0, y: 0 });
    }
    for (const item of world.items) {
        const { type, name, at } = item;
        nodes.get(world.roomAt(at)?.id)?.items.push({ kind: symbolOf(item), type, mark: marks.of(name), thing: { at, item }, x: 0, y: 0 });
    }
    if (world.isBuilding) separate([...nodes.values()]);
    return arrange([...nodes.values()], [...edges.values()]);
}

/** Whether the nodes of a step are groups of rooms. A building grows that way, until its last step. @param {World} world @param {Step} step */
export const showsAreas = (world, step) => world.isBuilding && step.rooms.length !== world.rooms.length;

/** Takes the empty rows and columns out of a building's step, whose places are those of its plan. @param {Node[]} nodes */
function closeUp(nodes) {
    const [columns, rows] = [ranksOf(nodes.map(({ x }) => x), 2), ranksOf(nodes.map(({ y }) => y), 2)];
    for (const node of nodes) Object.assign(node, { x: columns.get(node.x), y: rows.get(node.y) });
    separate(nodes);
}

/** A step of the trace, with what it adds to the one before marked fresh. @param {World} world @param {Step} step @param {Step | undefined} previous */
export function stepGraph(world, step, previous) {
    // The rooms of a building cannot be compared with the areas that they replace, so none of them is fresh.
    const areas = showsAreas(world, step);
    const before = previous && showsAreas(world, previous) !== areas ? step : previous;
    /** @type {(of: Step, passage: number) => string} */
    const ends = (of, passage) => of.passages[passage].slice(0, 2).sort().join();
    const old = new Set(before && [
        ...before.passages.map((_, i) => ends(before, i)),
        ...before.locks.map(([passage, kind]) => `${ends(before, passage)} ${kind}`),
        ...before.items.map(([room, kind]) => `${room} ${kind}`),
    ]);
    // The first area is the grounds, where the player starts.
    const [start, goal] = areas ? [{ id: 0 }] : [world.roomAt(world.level.start), world.roomAt(world.level.goal)];
    /** @type {Node[]} */
    const nodes = step.rooms.map(([x, y, floor], id) => {
        const end = id === goal?.id ? 'goal' : id === start?.id ? 'start' : undefined;
        return { id, x, y, floor, end, items: [], fresh: id >= (before?.rooms.length ?? 0) };
    });
    if (world.isBuilding) closeUp(nodes);
    /** @type {Edge[]} */
    const edges = step.passages.map(([a, b, x, y], i) => {
        const [from, to] = [nodes[a], nodes[b]];
        const straight = world.isBuilding || from.floor !== to.floor || (x === to.x && y === to.y);
        return { from, to, bend: straight ? undefined : [x, y], locks: [], fresh: !old.has(ends(step, i)) };
    });
    for (const [passage, kind] of step.locks) {
        edges[passage].locks.push({ kind, mark: NO_MARK, fresh: !old.has(`${ends(step, passage)} ${kind}`), x: 0, y: 0 });
    }
    for (const [room, kind] of step.items) {
        const mark = { ...NO_MARK, letter: kind[0] };
        nodes[room].items.push({ kind, mark, fresh: !old.has(`${room} ${kind}`), x: 0, y: 0 });
    }
    return arrange(nodes, edges);
}
