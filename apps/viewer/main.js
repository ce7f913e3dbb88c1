// Reads the level from the page, and passes time, keys and clicks to the tab that is open.

import { byId, setText } from './dom.js';
import { growthMode } from './growth_mode.js';
import { mapMode } from './map_mode.js';
import { playMode } from './play_mode.js';
import { fillSidebar } from './sidebar.js';
import { Stage } from './stage.js';
import { View } from './view.js';
import { World } from './world.js';

/** @import {Point} from './types.js' */

const ZOOM = 1.4;

let stale = true;
const redraw = () => { stale = true; };
const world = new World(JSON.parse(byId('level').textContent ?? ''));
const stage = new Stage(world, redraw);
const growthView = new View(byId('growth'), redraw);
const modes = new Map([['map', mapMode(stage)], ['growth', growthMode(world, growthView)], ['play', playMode(stage)]]);
let tab = 'map';

/** @param {string} name */
function open(name) {
    tab = document.body.dataset.tab = name;
    for (const each of modes.keys()) byId(`tab-${each}`).setAttribute('aria-pressed', String(each === name));
    modes.get(name)?.enter();
    redraw();
}

const zoom = (/** @type {number} */ factor) => (tab === 'growth' ? growthView : stage.map).zoom(factor);
const fit = () => (tab === 'growth' ? modes.get(tab)?.enter() : stage.fit());
const KEYS = new Map([
    ['+', () => zoom(ZOOM)], ['=', () => zoom(ZOOM)], ['-', () => zoom(1 / ZOOM)], ['0', fit],
    ['PageUp', () => stage.showFloor(stage.floor + 1)], ['PageDown', () => stage.showFloor(stage.floor - 1)],
]);

/** @param {KeyboardEvent} event */
function onKey(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const control = event.target instanceof HTMLElement && event.target.matches('button, select, [type=checkbox]');
    if (control && event.key === ' ') return;
    const action = KEYS.get(event.key);
    action?.();
    if (action || modes.get(tab)?.key(event)) event.preventDefault();
}

let then = performance.now();
/** @param {number} now */
function frame(now) {
    requestAnimationFrame(frame);
    // A tab that was in the background carries on from where it was.
    modes.get(tab)?.pass(Math.min(0.25, Math.max(0, now - then) / 1000));
    then = now;
    if (!stale) return;
    stale = false;
    modes.get(tab)?.draw();
}

setText('headline', document.title);
fillSidebar(stage);
for (const name of modes.keys()) byId(`tab-${name}`).addEventListener('click', () => open(name));
byId('zoom-in').addEventListener('click', () => zoom(ZOOM));
byId('zoom-out').addEventListener('click', () => zoom(1 / ZOOM));
byId('fit').addEventListener('click', fit);
stage.map.onClick = (/** @type {Point} */ point) => modes.get(tab)?.click?.(stage.cellAt(point));
document.addEventListener('keydown', onKey);
// A control clicked with the mouse gives the keyboard back, so that Space waits and does not click it again.
document.addEventListener('click', ({ detail }) => {
    const focused = document.activeElement;
    if (detail > 0 && focused instanceof HTMLElement && focused.matches('button, [type=checkbox]')) focused.blur();
});
open('map');
requestAnimationFrame(frame);
