// Draws what a level of version 2 has beyond its cells: furniture, windows, doors, and the names of rooms.

import { circle, INK, line, paint, placed, write } from './glyphs.js';
import { after, boxOf, COMPASS, isIndoor, largestPart, middleOf, overlap, within } from '../world.js';

/** @import {Box, Cell, Prop, Room} from '../types.js' */
/** @import {World} from '../world.js' */
/** @typedef {CanvasRenderingContext2D} Pen */

/** The fill and the edge of a prop, by the terrain under it. */
const PROP_COLOURS = new Map([
    ['-', ['#eadbc0', '#8a7656']], ['%', ['#9aa2b3', '#596279']], [':', ['#bfeadf', '#2a9d84']],
    ['*', ['#9cc78a', '#5c8f52']], ['~', ['#b3d8f0', '#5b9fcb']],
]);
const DECORATION = ['#c9b79a40', '#8a765680'];
const GLASS = ['#cdebfb', '#2f86bd'];

// The sizes of a room's name, in pixels. A letter is about `LETTER` times as wide as it is high.
const [LARGEST_NAME, SMALLEST_NAME] = [11.5, 8];
const LETTER = 0.6;
// How far a name may move from the middle of its room, in cells.
const SHIFTS = [0, -0.5, 0.5, -1, 1, -1.5, 1.5, -2, 2, -2.5, 2.5];

/** What a `|` is, by what lies around it. @param {World} world @param {Cell} cell @returns {'Window' | 'Bars or glass' | 'Railing'} */
export function glazingAt(world, cell) {
    const [x, y, floor] = cell;
    if (![-1, 0, 1].some((dx) => [-1, 0, 1].some((dy) => isIndoor(world, [x + dx, y + dy, floor])))) return 'Railing';
    const inner = COMPASS.map((step) => after(cell, step)).every((next) => isIndoor(world, next) || world.isInWall(next));
    return inner ? 'Bars or glass' : 'Window';
}

/** @param {Pen} pen @param {string} kind As from `glazingAt`. @param {string[]} steps The ways in which its wall goes on. */
export function glazingGlyph(pen, kind, steps = ['E', 'W']) {
    pen.beginPath();
    for (const step of steps) {
        const [x, y] = after([0, 0, 0], step);
        pen.moveTo(0, 0);
        pen.lineTo(x / 2, y / 2);
    }
    if (kind !== 'Railing') {
        const width = kind === 'Window' ? 0.62 : 0.3;
        line(pen, GLASS[1], width);
        line(pen, GLASS[0], width - 0.12);
    }
    line(pen, kind === 'Window' ? GLASS[1] : INK.soft, 0.07);
    if (kind === 'Window') return;
    circle(pen, 0.11);
    paint(pen, INK.dark, '');
}

/** @param {Pen} pen @param {World} world @param {Cell} cell */
export function drawGlazing(pen, world, cell) {
    const steps = COMPASS.filter((step) => world.isInWall(after(cell, step)));
    placed(pen, cell[0], cell[1], 1, () => glazingGlyph(pen, glazingAt(world, cell), steps.length ? steps : undefined));
}

/** @param {Pen} pen @param {Prop} prop @param {string} sign The terrain under it. */
function drawProp(pen, { type, box: [x, y, width, height], facing = 0 }, sign) {
    const [fill, edge] = PROP_COLOURS.get(sign) ?? DECORATION;
    if (sign === '%' && type?.endsWith('tree')) {
        circle(pen, Math.min(width, height) / 2 + 0.12, x + (width - 1) / 2, y + (height - 1) / 2);
        paint(pen, '#6aa35f', '#47753f', 0.06);
        return;
    }
    const [left, top, right, bottom] = [x - 0.44, y - 0.44, x + width - 0.56, y + height - 0.56];
    pen.beginPath();
    pen.roundRect(left, top, right - left, bottom - top, '*~'.includes(sign) ? 0.44 : 0.1);
    paint(pen, fill, edge, 0.06);
    if (sign !== '-') return;
    // A line along its back shows which way it faces.
    const backs = [[left, top, 0.2, bottom - top], [left, top, right - left, 0.2], [right - 0.2, top, 0.2, bottom - top], [left, bottom - 0.2, right - left, 0.2]];
    const [backX, backY, across, down] = backs[((Math.round(facing / 90) % 4) + 4) % 4];
    pen.fillStyle = `${edge}40`;
    pen.fillRect(backX, backY, across, down);
}

/** Draws all props but paths, which are part of the ground. @param {Pen} pen @param {World} world @param {number} floor @param {Box} box */
export function drawProps(pen, world, floor, box) {
    for (const prop of world.props) {
        if (prop.floor !== floor || prop.type === 'path' || !overlap(box, boxOf(prop.box))) continue;
        drawProp(pen, prop, world.terrain([prop.box[0], prop.box[1], floor]));
    }
}

/** Whether a room is worth naming on the map: corridors, stairwells and the grounds are plain without. @param {World} world @param {Room} room */
function needsName(world, { type, outdoor, floor, box: [x, y, width, height] }) {
    const { level } = world;
    const reachesEdge = Math.min(x, y, level.width - x - width, level.height - y - height) < 2;
    return type !== 'corridor' && type !== 'stairwell' && !(outdoor && reachesEdge && !level.floors[floor].storey);
}

/**
 * Writes a room's type in its largest part: on one line, with a word to a line, or turned, whichever is largest. A name
 * that is too small to read at this zoom is left out.
 * @param {Pen} pen @param {World} world @param {Room} room @param {number} scale
 */
export function drawRoomName(pen, world, room, scale) {
    if (!room.type || !needsName(world, room)) return;
    const [x, y, width, height] = largestPart(room);
    const words = room.type.split(/[_ ]/);
    const forms = [false, true].flatMap((turned) => [[words.join(' ')], words].map((lines) => {
        const [along, across] = turned ? [height, width] : [width, height];
        const longest = Math.max(...lines.map((text) => text.length));
        const size = Math.min(LARGEST_NAME / scale, (along - 0.2) / (LETTER * longest), across / (1.2 * lines.length));
        return { turned, lines, size, worth: size * (turned ? 0.7 : 1) };
    })).filter((form) => form.size * scale >= SMALLEST_NAME);
    if (forms.length === 0) return;
    const { turned, lines, size } = forms.reduce((best, form) => (form.worth > best.worth ? form : best));
    // The name moves across its own lines, as little as it must to leave the items clear.
    const [middleX, middleY] = middleOf(room);
    const items = world.items.filter(({ at }) => at[2] === room.floor && within(boxOf([x, y, width, height]), at[0], at[1]));
    const half = 0.6 * size * lines.length;
    const isClear = (/** @type {number} */ by) => Math.abs(by) + half <= (turned ? width : height) / 2 &&
        items.every(({ at }) => Math.abs((turned ? at[0] - middleX : at[1] - middleY) - by) > half + 0.5);
    const shift = SHIFTS.find(isClear) ?? 0;
    placed(pen, middleX + (turned ? shift : 0), middleY + (turned ? 0 : shift), size, () => {
        if (turned) pen.rotate(-Math.PI / 2);
        lines.forEach((text, i) => write(pen, text, 0, 1.15 * (i - (lines.length - 1) / 2), 1, '#4a5468', true));
    });
}

/** Tints the cells of a room or a prop. @param {Pen} pen @param {number[][]} boxes */
export function drawHighlight(pen, boxes) {
    pen.beginPath();
    for (const [x, y, width, height] of boxes) pen.rect(x - 0.5, y - 0.5, width, height);
    paint(pen, '#ffd83d38', '');
}
