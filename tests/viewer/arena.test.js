import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';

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
