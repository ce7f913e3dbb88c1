// Opens pages from files in the Chromium on PATH, with the network off.

import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';

import { chromium } from 'playwright-core';

export async function startBrowser() {
    const executablePath = process.env.PATH.split(delimiter)
        .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name))).find(existsSync);
    assert.ok(executablePath, 'chromium is not on PATH');
    const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
    const context = await browser.newContext({ viewport: { width: 1360, height: 820 }, offline: true });
    const folder = mkdtempSync(join(tmpdir(), 'skulk-viewer-'));
    return {
        /** Runs `use` on the page, and fails on anything that it logs, throws or fetches. */
        async visit(html, use) {
            const file = join(folder, 'level.html');
            writeFileSync(file, html);
            const page = await context.newPage();
            const noise = [];
            page.on('console', (message) => noise.push(message.text()));
            page.on('pageerror', (error) => noise.push(error.stack));
            page.on('request', (request) => /^(file|data):/.test(request.url()) || noise.push(request.url()));
            try {
                await page.goto(pathToFileURL(file).href);
                await use(page);
                await drawnOn(page);
            } finally {
                await page.close();
                assert.deepEqual(noise, []);
            }
        },
        async stop() {
            await browser.close();
            rmSync(folder, { recursive: true });
        },
    };
}

/** Waits until the page has drawn all that was done to it. */
export const drawnOn = (page) => page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

export async function textOf(page, selector) {
    await drawnOn(page);
    return page.textContent(selector);
}

export async function pixelsOf(page, selector) {
    await drawnOn(page);
    return page.$eval(selector, (canvas) => canvas.toDataURL());
}

export async function pointAtCentre(page) {
    const { x, y, width, height } = await page.locator('#map').boundingBox();
    const centre = [x + width / 2, y + height / 2];
    await page.mouse.move(...centre);
    return centre;
}
