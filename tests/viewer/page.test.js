import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';

import { pixelsOf, pointAtCentre, startBrowser, textOf } from './browser.js';
import { drawn, fromRoot, generate, skulk, standing } from './levels.js';

let browser;
before(async () => { browser = await startBrowser(); });
after(() => browser.stop());

const pageOf = (level) => skulk(['export', '-f', 'html'], JSON.stringify(level));

const assertTypedRunWins = (level, steps = level.run.steps) => browser.visit(pageOf(level), async (page) => {
    await page.click('#tab-play');
    await page.keyboard.type(steps.slice(0, -1));
    assert.equal(await textOf(page, '#verdict'), '');
    await page.keyboard.type(steps.slice(-1));
    assert.equal(await textOf(page, '#reason'), `You reached the goal in ${steps.length} ticks, with no alarm.`);
    assert.ok(await page.isVisible('#outcome.won'));
});

for (const seed of ['1', '2', '7']) {
    test(`typing the run of stealth seed ${seed} wins`, () => assertTypedRunWins(generate('stealth', '--seed', seed)[0]));
}

test('typing the run of a solved dungeon wins, in lower case too', () => {
    const level = JSON.parse(skulk(['solve', '-q', '-f', 'json'], JSON.stringify(generate('dungeon', '--seed', '7')[0])));
    return assertTypedRunWins(level, level.run.steps.toLowerCase());
});

test('typing the run of an imported map wins', () =>
    assertTypedRunWins(JSON.parse(skulk(['guard', fromRoot('examples/depot.txt'), '--seed', '1', '-q', '-f', 'json']))));

test('walking into a cone loses; undo, restart, sprint and throws work', () =>
    browser.visit(pageOf(drawn(['@........!'], { observers: [standing('guard', 8, 1, 180)] })), async (page) => {
        await page.click('#tab-play');
        for (let i = 0; i < 4; ++i) await page.keyboard.press('ArrowRight');
        assert.equal(await textOf(page, '#reason'), 'Guard 0 saw you.');
        assert.ok(await page.isVisible('#outcome.lost'));
        await page.keyboard.press('z');
        assert.deepEqual([await textOf(page, '#play-text'), await textOf(page, '#verdict')], ['Tick 3', '']);
        await page.keyboard.press('Escape');
        await page.keyboard.press('Shift+ArrowRight');
        await page.keyboard.type('  ');
        assert.deepEqual([await textOf(page, '#play-text'), await textOf(page, '#verdict')], ['Tick 3', 'Caught']);
        await page.click('#again');
        const [x, y] = await pointAtCentre(page);
        await page.mouse.click(x + 52, y);
        assert.equal(await textOf(page, '#message'), 'A stone clatters.');
        await page.check('#real-time');
        await page.waitForSelector('#outcome.lost');
    }));

test('the slider, layers, floors, zoom and drag each change the map', () => {
    const [level] = generate('stealth', '--seed', '7');
    return browser.visit(pageOf(level), async (page) => {
        const seen = new Set([await pixelsOf(page, '#map')]);
        const changes = async (what, action) => {
            await action();
            const pixels = await pixelsOf(page, '#map');
            assert.ok(!seen.has(pixels), what);
            seen.add(pixels);
        };
        await changes('layer', () => page.getByLabel('The run', { exact: true }).uncheck());
        await changes('time', () => page.fill('#time', '9'));
        await changes('floor', () => page.click('#floors [aria-pressed=false]'));
        await changes('zoom', () => page.click('#zoom-in'));
        const [x, y] = await pointAtCentre(page);
        const middle = await textOf(page, '#where');
        await page.mouse.down();
        await page.mouse.move(x + 100, y);
        await page.mouse.up();
        await pointAtCentre(page);
        assert.ok(parseInt((await textOf(page, '#where')).slice(1)) < parseInt(middle.slice(1)));
        await page.fill('#time', String(level.run.steps.length - 3));
        await page.click('#time-play');
        await page.getByText(`Tick ${level.run.steps.length} of`).waitFor();
        assert.match(await textOf(page, '#floors [aria-pressed=true]'), new RegExp(`^Floor ${level.goal[2]}`));
    });
});

test('pointing at a lock shows its key on another floor, and a click goes there', () => {
    const level = drawn(['<@.+.!'], {
        locks: [{ kind: 'door', cells: [[4, 1, 0]], from: [3, 1, 0], needs: ['brass'] }],
        items: [{ kind: 'key', name: 'brass', at: [6, 1, 1] }],
    });
    level.floors.push(drawn(['>.....']).floors[0]);
    return browser.visit(pageOf(level), async (page) => {
        await page.click('#locks button');
        const centre = await pointAtCentre(page);
        assert.match(await textOf(page, '#tip'), /Needs: Key “brass”, on floor 1/);
        assert.match(await textOf(page, '#floors .lit'), /^Floor 1/);
        await page.mouse.click(...centre);
        assert.match(await textOf(page, '#where'), /^\[6, 1, 1\]/);
        assert.match(await textOf(page, '#tip'), /Opens: Door, on floor 0/);
    });
});

test('the generation goes step by step to the finished mission', async () => {
    const [level] = generate('stealth', '--seed', '7', '--trace');
    await browser.visit(skulk(['generate', 'stealth', '--seed', '7', '--trace', '-f', 'html']), async (page) => {
        await page.click('#tab-growth');
        const first = await pixelsOf(page, '#growth');
        for (const step of level.trace) {
            assert.equal(await textOf(page, '#step-name'), step.text);
            await page.keyboard.press('ArrowRight');
        }
        assert.match(await textOf(page, '#step-counts'), new RegExp(`^${level.rooms.length} rooms, ${level.passages.length} passages`));
        assert.notEqual(await pixelsOf(page, '#growth'), first);
    });
});

test('a bare level opens in every tab, and says how to get a trace', () => browser.visit(pageOf(drawn(['@.!'])), async (page) => {
    assert.deepEqual([await page.isVisible('#mission'), await page.isVisible('#time-bar')], [false, false]);
    await page.click('#tab-growth');
    assert.match(await page.innerText('#no-trace:visible'), /--trace/);
    await page.click('#tab-play');
    await page.keyboard.type('ee');
    assert.equal(await textOf(page, '#verdict'), 'You win');
}));

test('hostile names stay text', async () => {
    const name = '"\'</script></title><!--<img src=x onerror=console.log(1)>&amp; ключ 鍵 $&';
    const level = drawn(['@..+.+.!'], {
        seed: name,
        rooms: [{ id: 0, floor: 0, box: [0, 0, 10, 3], name, layout: name, tags: [name] }],
        locks: [name, '__proto__'].map((key, i) => ({ kind: 'door', type: key, cells: [[4 + 2 * i, 1, 0]], from: [3 + 2 * i, 1, 0], needs: [key] })),
        items: [name, '__proto__'].map((key, i) => ({ kind: 'key', name: key, type: key, at: [2 + i, 1, 0] })),
        trace: [{ text: name, rooms: [[0, 0, 0]], passages: [], locks: [], items: [[0, name]] }],
    });
    await browser.visit(pageOf(level), async (page) => {
        const shows = async (selector) => assert.ok((await textOf(page, selector)).includes(name), selector);
        await page.getByLabel('Rooms').check();
        await page.click('#locks button');
        await pointAtCentre(page);
        for (const selector of ['#headline', '#locks', '#tip', '#where']) await shows(selector);
        await page.click('#tab-growth');
        await shows('#steps');
        await page.click('#tab-play');
        await page.keyboard.type('Ex');
        for (const selector of ['#message', '#inventory']) await shows(selector);
        await page.keyboard.type('ExEEEEE');
        assert.equal(await textOf(page, '#verdict'), 'You win');
        assert.equal(await page.locator('img').count(), 0);
    });
});
