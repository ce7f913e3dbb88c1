// Draws a mission graph, and finds what is pointed at in it.

import { circle, endGlyph, INK, itemGlyph, line, lockGlyph, paint, placed, polygon, write } from './glyphs.js';
import { along } from '../graph.js';
import { boxAround, overlap, within } from '../world.js';

/** @import {Badge, Edge, Graph} from '../graph.js' */
/** @import {Point, Thing} from '../types.js' */
/** @import {View} from '../view.js' */

const RADIUS = 0.8;
// The least pixels to a unit at which a room's type can be read.
const NAMES_SCALE = 15;

/** @param {Graph} graph @param {Point} point */
export function thingInGraph({ nodes, edges }, { x, y }) {
    const badges = [...edges.flatMap((edge) => edge.locks), ...nodes.flatMap((node) => node.items)];
    return (badges.find((each) => Math.hypot(each.x - x, each.y - y) < 0.65) ??
        nodes.find((each) => Math.hypot(each.x - x, each.y - y) < RADIUS * 1.3))?.thing;
}

/** @param {CanvasRenderingContext2D} pen @param {Edge} edge @param {number} scale */
function drawEdge(pen, edge, scale) {
    const { from, to, bend } = edge;
    const colour = edge.fresh ? INK.fresh : edge.critical ? INK.dark : '#98a1b3';
    pen.beginPath();
    pen.moveTo(from.x, from.y);
    if (bend) pen.quadraticCurveTo(bend[0], bend[1], to.x, to.y);
    else pen.lineTo(to.x, to.y);
    line(pen, colour, (edge.fresh || edge.critical ? 0.19 : 0.12) * Math.max(1, 6 / scale), from.floor === to.floor ? [] : [0.35, 0.3]);
    const tip = along(edge, 1 - (RADIUS + 0.1) / Math.hypot(to.x - from.x, to.y - from.y) / (bend ? 1.3 : 1));
    placed(pen, tip.x, tip.y, 1, () => {
        pen.rotate(tip.angle);
        polygon(pen, [[0.1, 0], [-0.42, 0.27], [-0.42, -0.27]]);
        paint(pen, colour, '');
    });
}

/**
 * @param {View} view @param {Graph} graph @param {(floor: number) => string} floorName
 * @param {{floor?: number, room?: number, lit?: Thing[]}} emphasis The floor shown, the player's room and what is pointed at.
 */
export function drawGraph(view, graph, floorName, { floor, room, lit = [] } = {}) {
    const pen = view.begin();
    const { box } = view;
    const detailed = view.scale >= 4;
    const shining = new Set(lit.map((thing) => thing.lock ?? thing.item ?? thing.room));
    /** @type {(each: {x: number, y: number, thing?: Thing}, size: number, draw: () => void) => void} */
    const put = ({ x, y, thing }, size, draw) => {
        const shines = thing && shining.has(thing.lock ?? thing.item ?? thing.room);
        if (!within(box, x, y, 2)) return;
        placed(pen, x, y, shines ? Math.max(size, 12 / view.scale) : size, () => {
            if (shines) {
                circle(pen, 0.85);
                paint(pen, '#ffd83d90', INK.gold);
            }
            if (shines || detailed || size === 1) draw();
        });
    };
    const markOf = (/** @type {Badge} */ badge) => (badge.fresh ? { ...badge.mark, colour: INK.fresh } : badge.mark);
    for (const plate of graph.plates) {
        const { left, top, right, bottom } = plate.box;
        pen.beginPath();
        pen.roundRect(left, top, right - left, bottom - top, 0.6);
        paint(pen, plate.floor === floor ? '#eef4ff' : '#f8f9fb', plate.floor === floor ? '#8db2ee' : '#d5dae3', 1 / view.scale);
        write(pen, floorName(plate.floor), left + 0.5, top + 0.9, Math.min(1.1, 12 / view.scale), INK.soft, false, 'left');
    }
    const edges = graph.edges.filter(({ from, to }) => overlap(box, boxAround([[from.x, from.y], [to.x, to.y]], 2)));
    for (const edge of edges) drawEdge(pen, edge, view.scale);
    for (const node of graph.nodes) {
        put(node, 1, () => {
            const here = node.id === room;
            circle(pen, RADIUS);
            paint(pen, here ? INK.player : node.fresh ? '#ffe6d5' : '#fff', node.fresh ? INK.fresh : INK.soft, 0.11);
            if (detailed) write(pen, String(node.id), 0, 0, node.id > 99 ? 0.6 : 0.8, here ? '#fff' : INK.dark);
            const words = view.scale >= NAMES_SCALE ? node.thing?.room?.type?.split('_', 2) : [];
            words?.forEach((word, i) => write(pen, word, 0, 1.65 + 0.55 * i, 0.52, INK.dark, true));
            if (node.end) placed(pen, -0.95, 0.95, 1.1, () => endGlyph(pen, node.end === 'goal'));
        });
        for (const item of node.items) put(item, 1.05, () => itemGlyph(pen, item.kind, markOf(item), item.type));
    }
    for (const edge of edges) {
        for (const lock of edge.locks) put(lock, 1.1, () => lockGlyph(pen, lock.kind, markOf(lock), along(edge, 0.5).angle));
    }
}
