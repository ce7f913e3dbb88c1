// What version 2 of the level format adds to the viewer: its rules in Node, and its page in Chromium.

import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';

import { glazingAt } from '../../apps/viewer/draw/building.js';
import { Game } from '../../apps/viewer/game.js';
import { missionGraph, stepGraph } from '../../apps/viewer/graph.js';
import { Marks } from '../../apps/viewer/marks.js';
import { poseAt, seenCells } from '../../apps/viewer/sight.js';
import { World } from '../../apps/viewer/world.js';
import { pixelsOf, pointAtCentre, startBrowser, textOf } from './browser.js';
import { drawn, generate, skulk, standing } from './levels.js';

let browser;
before(async () => { browser = await startBrowser(); });
after(() => browser.stop());

const pageOf = (level) => skulk(['export', '-f', 'html'], JSON.stringify(level));
const second = (rows, fields = {}) => drawn(rows, { version: 2, ...fields });
const mansion = () => generate('mansion', '--seed', '2', '--set', 'security=false', '--set', 'cellars=1', '--trace')[0];
const safe = { kind: 'objective', type: 'wall_safe', at: [4, 1, 0], required: true };

function played(level, steps) {
    const game = new Game(new World(level));
    for (const step of steps) game.act({ step });
    return game;
}

/** A hall that is all dark, where a guard at its far end sees 6 cells in the light and 2 in the dark. */
function darkHall(version) {
    const level = drawn(['@.......!'], { version, observers: [standing('guard', 8, 1, 180, { range: 6, dark_range: 2 })] });
    level.floors[0].lit = level.floors[0].rows.map((row) => '0'.repeat(row.length));
    return level;
}

test('ground is walked; windows and low furniture are seen through and not walked', () => {
    assert.equal(played(second(['@_!']), 'EE').outcome, 'won');
    for (const sign of '|-') {
        assert.deepEqual(played(second([`@${sign}!`]), 'EE').walk.at, [1, 1, 0]);
        assert.equal(played(second([`@${sign}.!`], { observers: [standing('guard', 3, 1, 180)] }), '').outcome, 'lost');
    }
});

test('a dark cell is seen only within the dark range, and the cone shows that', () => {
    const level = darkHall(2);
    assert.deepEqual(['EEEE', 'EEEEE'].map((steps) => played(level, steps).outcome), ['playing', 'lost']);
    level.floors[0].lit[1] = '00010000000';
    assert.equal(played(level, 'EE').outcome, 'lost');
    const world = new World(level);
    const [guard] = world.observers;
    assert.deepEqual(seenCells(world, guard, poseAt(guard, 0), world.extent(0)).map(([x]) => x), [3, 6, 7, 8]);
});

test('the goal counts only with every required objective, and needs no other', () => {
    const level = second(['@!...'], { items: [safe, { kind: 'objective', at: [5, 1, 0] }] });
    const early = played(level, 'E');
    assert.deepEqual([early.outcome, early.message], ['playing', 'You still need the wall safe on floor 0.']);
    assert.equal(played(level, 'EEExWW').outcome, 'won');
});

test('in version 1 the fields of version 2 mean nothing', async () => {
    assert.equal(played(darkHall(1), 'E').outcome, 'lost');
    const level = drawn(['@!...'], {
        items: [safe, { kind: 'objective', at: [5, 1, 0], required: false }],
        rooms: [{ id: 0, floor: 0, box: [0, 0, 7, 3], parts: 7, type: {} }], lights: 'many', props: [null], spawns: 3,
    });
    assert.equal(played(level, 'EEExWW').outcome, 'playing');
    await browser.visit(pageOf(level), async (page) => {
        await pointAtCentre(page);
        assert.doesNotMatch(await textOf(page, '#legend'), /required|light|spawn/i);
    });
});

test('a `|` is a window, bars or a railing by what lies around it', () => {
    const world = new World(second(['@.|..|__|__', '..#..#__|_!']));
    assert.deepEqual([3, 6, 9].map((x) => glazingAt(world, [x, 1, 0])), ['Bars or glass', 'Window', 'Railing']);
});

test('a cell is in the room whose part holds it, and no two nodes of a building share a place', () => {
    const world = new World(mansion());
    for (const room of world.rooms) assert.equal(world.roomAt([...room.parts[0].slice(0, 2), room.floor]), room);
    const { trace } = world.level;
    for (const { nodes } of [missionGraph(world, new Marks(world)), ...trace.map((step, i) => stepGraph(world, step, trace[i - 1]))]) {
        assert.equal(new Set(nodes.map(({ x, y }) => `${x} ${y}`)).size, nodes.length);
    }
});

test('in play a secret window shows and is climbed, but a vent is hidden', async () => {
    for (const [type, tip] of [['window', /Can be climbed/], ['vent', /^$/]]) {
        const level = second(['@..!'], { locks: [{ kind: 'secret', type, cells: [[2, 1, 0]], from: [1, 1, 0] }] });
        await browser.visit(pageOf(level), async (page) => {
            await page.click('#tab-play');
            const [x, y] = await pointAtCentre(page);
            await page.mouse.move(x + 26, y);
            assert.match(await textOf(page, '#tip'), tip);
            await page.keyboard.type('E');
            assert.equal(await textOf(page, '#message'), type === 'window' ? 'You climb through the window.' : '');
        });
    }
});

test('a building opens with its rooms named, and grows from areas to rooms', () => {
    const level = mansion();
    return browser.visit(pageOf(level), async (page) => {
        assert.match(await textOf(page, '#floors'), /Floor 0 \(cellar\)/);
        assert.match(await textOf(page, '#objectives'), /required/);
        const named = await pixelsOf(page, '#map');
        await page.getByLabel('Rooms').uncheck();
        assert.notEqual(await pixelsOf(page, '#map'), named);
        await page.click('#tab-growth');
        assert.match(await textOf(page, '#step-counts'), /^\d+ areas/);
        await page.click('#steps button:last-of-type');
        assert.match(await textOf(page, '#step-counts'), new RegExp(`^${level.rooms.length} rooms`));
    });
});

test('types, zones and properties are shown as text', () => {
    const name = '<img src=x onerror=console.log(1)>';
    const level = second(['@!...'], {
        rooms: [{ id: 0, floor: 0, box: [0, 0, 7, 3], parts: [[1, 1, 5, 1]], type: name, zone: name, properties: { [name]: [1] } }],
        items: [{ ...safe, properties: { value: 500 } }],
    });
    return browser.visit(pageOf(level), async (page) => {
        await page.hover('#objectives button');
        assert.match(await textOf(page, '#tip'), /Wall safeRequired to winvalue: 500/);
        await page.hover('#rooms button');
        assert.equal(await textOf(page, '#tip'), `${name}, room 0Zone: ${name}${name}: [1]`);
        assert.equal(await page.locator('img').count(), 0);
    });
});
