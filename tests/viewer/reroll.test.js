import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { after, before, test } from 'node:test';

import { BUILT_IN_SETS, quoted, rerollOf } from '../../apps/viewer/reroll.js';
import { World } from '../../apps/viewer/world.js';
import { pointAtCentre, startBrowser, textOf } from './browser.js';
import { BINARY, drawn, fromRoot, generate, skulk } from './levels.js';

let browser;
before(async () => { browser = await startBrowser(); });
after(() => browser.stop());

const HOSTILE = '<b>"it\'s"</b> &amp; $(echo x) `echo y` \\ ключ';

const pageOf = (level) => skulk(['export', '-f', 'html'], JSON.stringify(level));
const made = (rules, seed = '7') => ({ seed, rules, fingerprint: { mission: '0' } });

/** The level that a command makes when it is pasted into a shell. */
const run = (command) => JSON.parse(execFileSync('sh', ['-c', `skulk() { "$BINARY" "$@"; }; ${command}`],
    { cwd: fromRoot('examples'), env: { ...process.env, BINARY }, encoding: 'utf8', maxBuffer: 1 << 28 }));

test('the viewer knows the built-in sets of levels', () => {
    const listed = skulk(['rules']).match(/^(\w+ = )?\w+@\d+/gm).map((line) => line.split(' ').at(-1)).filter((set) => !set.startsWith('arena@'));
    assert.deepEqual([...BUILT_IN_SETS].flatMap(([name, editions]) => editions.map((each) => `${name}@${each}`)).sort(), listed.sort());
});

test('a shell reads a quoted text back as it was', () => {
    for (const text of [HOSTILE, '', '~', '#', '*', 'a b', 'a\nb', 'a\n', '{a,b}', 'plain=1']) {
        assert.equal(execFileSync('sh', ['-c', `printf '[%s]' ${quoted(text)}`], { encoding: 'utf8' }), `[${text}]`);
    }
});

test('the command keeps the overrides, and raises the throw however that was set', () => {
    const commandOf = (set) => rerollOf(made({ name: 'stealth', edition: 2, set }), 7).command;
    assert.equal(commandOf(['reroll.rooms.7=2', 'rooms=9', 'reroll.rooms.70=5']),
        'skulk generate stealth@2 --seed 7 --set rooms=9 --set reroll.rooms.70=5 --set reroll.rooms.7=3');
    for (const [set, next] of [
        [[], 1], [['reroll={"rooms":{"7":4}}'], 5], [['reroll.rooms={"7":4}', 'reroll={"guards":1}'], 5],
        [['reroll.rooms.7=4', 'reroll=null'], 1], [['reroll.rooms.7=4', 'reroll.rooms={"7":null}'], 1], [['reroll.rooms.7=1000000'], 1],
    ]) assert.ok(commandOf(set).endsWith(` --set reroll.rooms.7=${next}`), set.join(' '));
    assert.match(rerollOf(made({ name: '-my vault', edition: 2 }), 7).command, /^skulk generate '\.\/-my vault\.json' /);
});

test('the command makes the same mission with another throw of the room', () => {
    const cases = [
        ['stealth@2', '--seed=-it\'s a seed', '--set', 'rooms=9', '--set', `description=${HOSTILE}`],
        ['mansion', '--seed', '3'], [fromRoot('examples/heist.json'), '--seed', '3'],
    ];
    for (const args of cases) {
        const [level] = generate(...args);
        const once = run(rerollOf(level, 2).command);
        const twice = run(rerollOf(once, 2).command);
        assert.deepEqual(twice.rules, { ...level.rules, set: [...(level.rules.set ?? []), 'reroll.rooms.2=2'] });
        assert.deepEqual([twice.seed, twice.fingerprint.mission], [level.seed, level.fingerprint.mission]);
        assert.notEqual(once.fingerprint.map, level.fingerprint.map);
    }
});

test('a click on a room in the list shows its command to copy', () => {
    const [level] = generate('stealth', '--seed', HOSTILE, '--set', 'rooms=9');
    return browser.visit(pageOf(level), async (page) => {
        const rows = page.locator('#rooms button');
        assert.equal(await rows.count(), level.rooms.length);
        await rows.nth(4).click();
        const { command } = rerollOf(level, 4);
        assert.equal(await page.innerText('#reroll-command:visible'), command);
        assert.equal(await page.locator('#reroll b').count(), 0);
        await page.click('#reroll-copy');
        await page.getByText(/^(Copied|Selected)$/).waitFor();
        assert.equal(await page.evaluate(() => String(getSelection())), command);
    });
});

test('a room with no type is chosen on the map', () => {
    const rooms = [{ id: 0, floor: 0, box: [0, 0, 3, 3] }, { id: 1, floor: 0, box: [3, 0, 6, 3] }];
    return browser.visit(pageOf(drawn(['@.....!'], { rooms, ...made({ name: 'mine' }) })), async (page) => {
        assert.equal(await textOf(page, '#reroll-title'), 'Throw room 0 again');
        await page.mouse.click(...await pointAtCentre(page));
        assert.equal(await textOf(page, '#reroll-command'), 'skulk generate mine.json --seed 7 --set reroll.rooms.1=1');
    });
});

test('a level that was not generated shows no command', () =>
    browser.visit(pageOf(drawn(['@.!'], { seed: '7', rooms: [{ id: 0, floor: 0, box: [0, 0, 5, 3] }] })), async (page) => {
        await page.click('#rooms button');
        assert.equal(await page.isVisible('#reroll'), false);
    }));

test('spawns, and the turn and properties of a room with no type, are shown as text', async () => {
    const properties = { [HOSTILE]: HOSTILE };
    const line = `${HOSTILE}: ${JSON.stringify(HOSTILE)}`;
    const rooms = [{ id: 0, floor: 0, box: [0, 0, 9, 3], turn: 90, mirror: true, properties }];
    for (const [spawns, tip] of [[[{ type: HOSTILE, at: [4, 1, 0], properties }], HOSTILE], [[], 'Room 0MirroredTurned 90° clockwise']]) {
        await browser.visit(pageOf(drawn(['@.....!'], { version: 2, rooms, spawns })), async (page) => {
            await pointAtCentre(page);
            assert.equal(await textOf(page, '#tip'), tip + line);
            assert.equal(await page.locator('#tip b').count(), 0);
        });
    }
    assert.deepEqual(new World(drawn(['@.....!'], { rooms })).rooms, [{ id: 0, floor: 0, box: rooms[0].box }]);
});
