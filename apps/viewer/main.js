// Reads the level from the page, and passes time, keys and clicks to the tab that is open.

import { byId } from './dom.js';
import { growthMode } from './growth_mode.js';
import { mapMode } from './map_mode.js';
import { playMode } from './play_mode.js';
import { readDocument, redraw, runPage } from './shell.js';
import { fillSidebar } from './sidebar.js';
import { Stage } from './stage.js';
import { View } from './view.js';
import { World } from './world.js';

/** @import {Point} from './types.js' */

const world = new World(readDocument());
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

/** @param {KeyboardEvent} event */
function key(event) {
    if (event.key !== 'PageUp' && event.key !== 'PageDown') return modes.get(tab)?.key(event);
    stage.showFloor(stage.floor + (event.key === 'PageUp' ? 1 : -1));
    return true;
}

fillSidebar(stage);
for (const name of modes.keys()) byId(`tab-${name}`).addEventListener('click', () => open(name));
stage.map.onClick = (/** @type {Point} */ point) => modes.get(tab)?.click?.(stage.cellAt(point));
open('map');
runPage({
    pass: (seconds) => modes.get(tab)?.pass(seconds),
    draw: () => modes.get(tab)?.draw(),
    key,
    zoom: (factor) => (tab === 'growth' ? growthView : stage.map).zoom(factor),
    fit: () => (tab === 'growth' ? modes.get(tab)?.enter() : stage.fit()),
});
