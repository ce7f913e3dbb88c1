// The symbols that the map, the graphs and the legend share. Each fills about one unit around the origin.

/** @import {Mark} from '../marks.js' */
/** @import {Item} from '../types.js' */
/** @typedef {CanvasRenderingContext2D} Pen */

export const INK = {
    dark: '#252c3d', soft: '#6b758a', guard: '#d63a2f', camera: '#e08a00', off: '#a3aab8', run: '#0d9488',
    player: '#1769e0', goal: '#15803d', gold: '#f5b800', fresh: '#f2600c', noise: '#7c5ce0',
};

/** Draws at a place and a size. @param {Pen} pen @param {number} x @param {number} y @param {number} size @param {() => void} draw */
export function placed(pen, x, y, size, draw) {
    pen.save();
    pen.translate(x, y);
    pen.scale(size, size);
    draw();
    pen.restore();
}

/** @param {Pen} pen @param {string} text @param {number} x @param {number} y @param {number} size @param {string} colour */
export function write(pen, text, x, y, size, colour, halo = false, align = /** @type {CanvasTextAlign} */ ('center')) {
    // Browsers round or refuse a font of less than a pixel, so a large one is scaled down.
    placed(pen, x, y, size / 20, () => {
        Object.assign(pen, { font: '600 20px system-ui, sans-serif', textAlign: align, textBaseline: 'middle' });
        Object.assign(pen, { fillStyle: colour, strokeStyle: '#fff', lineWidth: 6 });
        if (halo) pen.strokeText(text, 0, 1);
        pen.fillText(text, 0, 1);
    });
}

/** @param {Pen} pen @param {string} fill */
export function paint(pen, fill, edge = '#fff', width = 0.09) {
    Object.assign(pen, { fillStyle: fill, strokeStyle: edge, lineWidth: width });
    if (fill) pen.fill();
    if (edge) pen.stroke();
}

/** Strokes the path. @param {Pen} pen @param {string} colour @param {number} width @param {number[]} dashes */
export function line(pen, colour, width, dashes = []) {
    pen.setLineDash(dashes);
    paint(pen, '', colour, width);
    pen.setLineDash([]);
}

/** @param {Pen} pen @param {number} radius */
export function circle(pen, radius, x = 0, y = 0) {
    pen.beginPath();
    pen.arc(x, y, radius, 0, 2 * Math.PI);
}

/** @param {Pen} pen @param {number[][]} points */
export function polygon(pen, points) {
    pen.beginPath();
    for (const [x, y] of points) pen.lineTo(x, y);
    pen.closePath();
}

/** The kind of symbol that an item has: its own kind, or "required" for such an objective. @param {Item} item */
export const symbolOf = ({ kind, required }) => (kind === 'objective' && required ? 'required' : kind);

/** @param {Pen} pen @param {string} kind As from `symbolOf`. @param {Mark} mark */
export function itemGlyph(pen, kind, mark, type = '') {
    if (kind === 'required') {
        circle(pen, 0.66);
        paint(pen, '#b3261e');
    }
    if (kind === 'objective' || kind === 'required') {
        polygon(pen, Array.from({ length: 10 }, (_, i) => {
            const radius = i % 2 ? 0.27 : 0.6;
            return [radius * Math.sin((i * Math.PI) / 5), -radius * Math.cos((i * Math.PI) / 5)];
        }));
        paint(pen, INK.gold, '#7a5a00', 0.07);
    } else if (kind === 'tool') {
        pen.beginPath();
        pen.roundRect(-0.42, -0.34, 0.84, 0.68, 0.14);
        paint(pen, '#fff', INK.dark);
        write(pen, type === 'camouflage' ? '≈' : '+', 0, -0.03, 0.75, INK.dark);
    } else {
        if (kind === 'key') circle(pen, 0.5);
        else polygon(pen, [[0, -0.64], [0.64, 0], [0, 0.64], [-0.64, 0]]);
        paint(pen, mark.colour);
        write(pen, mark.letter, 0, -0.02, 0.68, '#fff');
    }
}

const LOCK_SIGNS = new Map([['secret', '?'], ['collapsing', '!'], ['timed', 'T'], ['toggle', '±'], ['door', '=']]);

/** @param {Pen} pen @param {string} kind @param {Mark} mark @param {number} angle The way through, in radians. */
export function lockGlyph(pen, kind, mark, angle = 0, open = false) {
    const hollow = open || kind === 'secret';
    const ink = hollow ? mark.colour : '#fff';
    const oneWay = kind === 'valve' || kind === 'asymmetric';
    pen.save();
    if (oneWay) pen.rotate(angle);
    pen.beginPath();
    if (oneWay) polygon(pen, [[-0.5, -0.5], [0.25, -0.5], [0.72, 0], [0.25, 0.5], [-0.5, 0.5]]);
    else pen.roundRect(-0.5, -0.5, 1, 1, 0.12);
    paint(pen, hollow ? '#fff' : mark.colour, ink);
    if (oneWay && !mark.letter) write(pen, kind === 'valve' ? '»' : '=', 0, -0.04, 0.8, ink);
    pen.restore();
    write(pen, mark.letter || (LOCK_SIGNS.get(kind) ?? ''), 0, 0, 0.72, ink);
    if (mark.letter && (kind === 'timed' || kind === 'toggle')) {
        circle(pen, 0.26, 0.5, -0.5);
        paint(pen, '#fff', mark.colour, 0.06);
        write(pen, LOCK_SIGNS.get(kind) ?? '', 0.5, -0.5, 0.38, INK.dark);
    }
}

/** A window that can be climbed, with an arrow for each way. @param {Pen} pen @param {string} kind @param {number} angle The way through, in radians. */
export function climbGlyph(pen, kind, angle = 0) {
    pen.save();
    pen.rotate(angle);
    pen.beginPath();
    pen.rect(-0.26, -0.5, 0.52, 1);
    paint(pen, '#cdebfb', '#1273b5');
    for (const way of kind === 'valve' || kind === 'asymmetric' ? [1] : [1, -1]) {
        polygon(pen, [[0.34 * way, -0.34], [0.74 * way, 0], [0.34 * way, 0.34]]);
        paint(pen, '#1273b5', '');
    }
    pen.restore();
}

/** @param {Pen} pen */
export function spawnGlyph(pen) {
    polygon(pen, [[0.38, 0], [0.19, 0.33], [-0.19, 0.33], [-0.38, 0], [-0.19, -0.33], [0.19, -0.33]]);
    paint(pen, '#00838f');
}

/** @param {Pen} pen */
export function lightGlyph(pen) {
    polygon(pen, Array.from({ length: 16 }, (_, i) => {
        const radius = i % 2 ? 0.2 : 0.42;
        return [radius * Math.sin((i * Math.PI) / 8), radius * Math.cos((i * Math.PI) / 8)];
    }));
    paint(pen, '#ffe27a', '#c98a00', 0.05);
}

/** @param {Pen} pen @param {string} [type] */
export function hazardGlyph(pen, type, on = true) {
    if (type === 'sound_trap') {
        for (const radius of [0.12, 0.32]) {
            circle(pen, radius);
            line(pen, on ? INK.noise : INK.off, 0.1);
        }
    } else {
        polygon(pen, [[0, -0.36], [0.38, 0.32], [-0.38, 0.32]]);
        paint(pen, on ? '#8f1d2c' : '', on ? '' : INK.off);
    }
}

/** @param {Pen} pen @param {string} type @param {number} angle */
export function observerGlyph(pen, type, angle, on = true) {
    pen.save();
    pen.rotate(angle);
    if (type === 'camera') {
        polygon(pen, [[-0.48, -0.3], [0.15, -0.3], [0.15, -0.12], [0.55, -0.34], [0.55, 0.34], [0.15, 0.12], [0.15, 0.3], [-0.48, 0.3]]);
    } else {
        pen.beginPath();
        pen.arc(0, 0, 0.44, 0.9, -0.9);
        pen.lineTo(0.72, 0);
        pen.closePath();
    }
    paint(pen, !on ? INK.off : type === 'camera' ? INK.camera : INK.guard);
    pen.restore();
}

/** @param {Pen} pen @param {boolean} goal */
export function endGlyph(pen, goal) {
    circle(pen, 0.55);
    paint(pen, goal ? INK.goal : '#fff', goal ? '#fff' : INK.goal, 0.11);
    if (goal) polygon(pen, [[-0.2, 0.34], [-0.2, -0.34], [0.34, -0.13], [-0.1, 0.06], [-0.1, 0.34]]);
    else polygon(pen, [[-0.16, -0.27], [0.3, 0], [-0.16, 0.27]]);
    paint(pen, goal ? '#fff' : INK.goal, '');
}

/** @param {Pen} pen */
export function playerGlyph(pen, hidden = false) {
    circle(pen, 0.75);
    paint(pen, `${INK.player}30`, '');
    circle(pen, 0.42);
    paint(pen, hidden ? '#ffffffb0' : INK.player, hidden ? INK.player : '#fff', 0.13);
}
