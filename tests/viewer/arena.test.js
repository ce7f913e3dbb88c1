import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';

import { Replay } from '../../apps/viewer/arena/replay.js';
import { pixelsOf, startBrowser, textOf } from './browser.js';
import { fromRoot, skulk } from './levels.js';

let browser;
before(async () => { browser = await startBrowser(); });
after(() => browser.stop());

const solved = () => JSON.parse(skulk(['solve', fromRoot('examples/arenas/courtyard.json'), '-f', 'json']));
const pageOf = (arena) => skulk(['export', '-f', 'html'], JSON.stringify(arena));

test('the page of an arena plays its run, and shows the takedown', () => {
    const arena = solved();
    return browser.visit(pageOf(arena), async (page) => {
        assert.match(await textOf(page, '#meters'), /Enemy 1: 0%/);
        const first = await pixelsOf(page, '#map');
        await page.locator('#time').press('End');
        const seconds = arena.run.path.at(-1)[0].toFixed(2);
        assert.equal(await textOf(page, '#time-text'), `${seconds} of ${seconds} s`);
        assert.match(await textOf(page, '#meters'), /Enemy 1: taken down/);
        assert.notEqual(await pixelsOf(page, '#map'), first);
    });
});

test('a meter fills while its enemy sees the player, and a name stays text', () => {
    const name = '</script><img src=x>';
    const arena = { ...solved(), name, run: undefined, enemies: [{ range: 40, fov: 60, route: [[0, 4, 10, 90]] }] };
    return browser.visit(pageOf(arena), async (page) => {
        assert.ok((await textOf(page, '#headline')).startsWith(name));
        await page.locator('#time').fill('59');
        assert.equal(await textOf(page, '#meters'), 'Enemy 0: 50%');
    });
});

test('a takedown takes its own time, whatever other skills come first', () => {
    const arena = solved();
    const skills = [{ type: 'stone', range: 9, time: 7 }, { type: 'takedown', range: 3, time: 0.5 }];
    const replay = new Replay({ ...arena, skills, run: { path: arena.run.path, actions: [{ time: 1, enemy: 0 }] } });
    assert.equal(replay.goneAt[0], 1.5);
});

test('a level with a "trace" of someone else still opens', () => {
    const level = { ...JSON.parse(skulk(['generate', '--seed', '1', '-f', 'json'])), trace: true };
    return browser.visit(pageOf(level), async (page) => assert.match(await textOf(page, '#headline'), /seed 1/));
});
