// What an observer sees: src/level/sight.cpp, integer for integer, so that a run proved there is unseen here.
// Products that can pass 2^53 are taken in BigInt. A range is at most 1,000 cells, which keeps the others below it.

/** @import {Box, Cell, Observer, Point, Pose} from './types.js' */
/** @import {World} from './world.js' */

export const FINE = 1000;
const QUARTER = 90 * FINE;
const ONE = 1n << 30n;
const EDGE_MARGIN = 2;

/** @param {number} value */
export const toFine = (value) => Math.trunc(value * FINE + (value < 0 ? -0.5 : 0.5));
/** @param {number} fine */
export const nearest = (fine) => Math.floor((fine + FINE / 2) / FINE);

/** @param {number} angle Up to a quarter turn. */
function sine(angle) {
    const x = (BigInt(angle) * 1686629713n) / BigInt(QUARTER);
    const square = (x * x) / ONE;
    let sum = ONE;
    for (const divisor of [210n, 156n, 110n, 72n, 42n, 20n, 6n]) sum = ONE - (square * sum) / ONE / divisor;
    return Number((x * sum) / ONE);
}

/** The direction of an angle, 2^30 long. @param {number} angle */
function directionAt(angle) {
    const quarters = Math.floor(angle / QUARTER);
    const rest = angle - quarters * QUARTER;
    let [x, y] = [sine(QUARTER - rest), sine(rest)];
    for (let turns = ((quarters % 4) + 4) % 4; turns > 0; --turns) [x, y] = [-y, x];
    return { x, y };
}

/** @param {Observer} observer @param {number} tick May have a fraction. @returns {Pose} */
export function poseAt({ route }, tick) {
    const period = toFine(route[route.length - 1][0]);
    if (period <= 0) {
        const [, x, y, facing] = route[route.length - 1].map(toFine);
        return { x, y, facing };
    }
    const moment = toFine(tick) % period;
    let next = 1;
    for (let high = route.length - 1; next < high;) {
        const middle = (next + high) >> 1;
        if (toFine(route[middle][0]) > moment) high = middle;
        else next = middle + 1;
    }
    const a = route[next - 1].map(toFine);
    const b = route[next].map(toFine);
    const part = BigInt(moment - a[0]);
    const whole = BigInt(Math.max(1, b[0] - a[0]));
    const between = (/** @type {number} */ i) => a[i] + Number((BigInt(b[i] - a[i]) * part) / whole);
    return { x: between(1), y: between(2), facing: between(3) };
}

/** On the line between two cells, an observer stands in both. @type {(at: Point, x: number, y: number) => boolean} */
const standsIn = (at, x, y) => Math.max(Math.abs(x * FINE - at.x), Math.abs(y * FINE - at.y)) <= FINE / 2;

/** How far an observer sees a cell that is not lit. @param {Observer} observer */
export const darkRange = (observer) => Math.min(observer.range, observer.dark_range ?? observer.range);

/** A test for all within range and angle, with no regard for walls. @param {World} world @param {Observer} observer @param {Pose} pose */
function coneOf(world, observer, pose) {
    const [inLight, inDark] = [observer.range, darkRange(observer)].map(toFine);
    const half = Math.trunc(toFine(observer.fov) / 2) + EDGE_MARGIN;
    const first = directionAt(pose.facing - half);
    const last = directionAt(pose.facing + half);
    const needed = half < QUARTER ? 2 : half < 2 * QUARTER ? 1 : 0;
    return (/** @type {number} */ x, /** @type {number} */ y) => {
        const dx = x * FINE - pose.x;
        const dy = y * FINE - pose.y;
        const range = inDark < inLight && world.isDark([x, y, observer.floor]) ? inDark : inLight;
        const edges = Number(first.x * dy - first.y * dx >= 0) + Number(dx * last.y - dy * last.x >= 0);
        return (edges >= needed && dx * dx + dy * dy <= range * range) || standsIn(pose, x, y);
    };
}

/**
 * Whether the line to a cell's centre passes through the inside of an opaque cell other than those at its ends.
 * @param {World} world @param {Point} from @param {Cell} to
 */
export function blocked(world, from, [toX, toY, floor]) {
    const steep = Math.abs(toY * FINE - from.y) > Math.abs(toX * FINE - from.x);
    const origin = steep ? { x: from.y, y: from.x } : from;
    const [endX, endY] = steep ? [toY, toX] : [toX, toY];
    const runX = endX * FINE - origin.x;
    const runY = endY * FINE - origin.y;
    if (runX === 0) return false;
    const halfWidth = ((Math.abs(runX) + Math.abs(runY)) * FINE) / 2;
    const low = Math.min(origin.y, origin.y + runY);
    const high = Math.max(origin.y, origin.y + runY);
    for (let x = nearest(origin.x); ; x += Math.sign(runX)) {
        const middle = nearest(origin.y + Math.trunc(((x * FINE - origin.x) * runY) / runX));
        for (let y = middle - 1; y <= middle + 1; ++y) {
            const crossed = Math.abs(runX * (y * FINE - origin.y) - runY * (x * FINE - origin.x)) < halfWidth &&
                y * FINE + FINE / 2 > low && y * FINE - FINE / 2 < high;
            const atEnd = (x === endX && y === endY) || standsIn(origin, x, y);
            if (crossed && !atEnd && world.opaque(steep ? [y, x, floor] : [x, y, floor])) return true;
        }
        if (x === endX) return false;
    }
}

/** @param {World} world @param {Observer} observer @param {Pose} pose @param {Cell} cell */
export function sees(world, observer, pose, cell) {
    const [x, y, floor] = cell;
    const apart = Math.max(Math.abs(x * FINE - pose.x), Math.abs(y * FINE - pose.y));
    if (floor !== observer.floor || apart > toFine(observer.range) + FINE) return false;
    return !world.hides(cell) && coneOf(world, observer, pose)(x, y) && !blocked(world, pose, cell);
}

/** The open cells of a box that `sees` holds for. @param {World} world @param {Observer} observer @param {Pose} pose @param {Box} box */
export function seenCells(world, observer, pose, box) {
    const holds = coneOf(world, observer, pose);
    const reach = Math.ceil(observer.range) + 1;
    const [atX, atY] = [nearest(pose.x), nearest(pose.y)];
    /** @type {Cell[]} */
    const cells = [];
    for (let y = Math.max(box.top, atY - reach); y <= Math.min(box.bottom, atY + reach); ++y) {
        for (let x = Math.max(box.left, atX - reach); x <= Math.min(box.right, atX + reach); ++x) {
            if (!holds(x, y)) continue;
            /** @type {Cell} */
            const cell = [x, y, observer.floor];
            const { walkable, opaque, hides } = world.kindAt(cell);
            if ((walkable || !opaque) && !hides && !blocked(world, pose, cell)) cells.push(cell);
        }
    }
    return cells;
}
