// What every page has: a frame loop that draws only after a change, zoom buttons and keys.

import { byId, setText } from './dom.js';

const ZOOM = 1.4;

let stale = true;
export const redraw = () => { stale = true; };

/** The level or arena that the page was made for. */
export const readDocument = () => JSON.parse(byId('level').textContent ?? '');

/**
 * @typedef {object} Page
 * @property {(seconds: number) => void} pass
 * @property {() => void} draw
 * @property {(event: KeyboardEvent) => boolean | undefined} key Says whether it used the key.
 * @property {(factor: number) => void} zoom
 * @property {() => void} fit
 */

/** @param {Page} page */
export function runPage(page) {
    const zoomIn = () => page.zoom(ZOOM);
    const zoomOut = () => page.zoom(1 / ZOOM);
    const keys = new Map([['+', zoomIn], ['=', zoomIn], ['-', zoomOut], ['0', page.fit]]);
    setText('headline', document.title);
    byId('zoom-in').addEventListener('click', zoomIn);
    byId('zoom-out').addEventListener('click', zoomOut);
    byId('fit').addEventListener('click', page.fit);
    document.addEventListener('keydown', (event) => {
        if (event.ctrlKey || event.metaKey || event.altKey) return;
        const control = event.target instanceof HTMLElement && event.target.matches('button, select, [type=checkbox]');
        if (control && event.key === ' ') return;
        const action = keys.get(event.key);
        action?.();
        if (action || page.key(event)) event.preventDefault();
    });
    // A control clicked with the mouse gives the keyboard back, so that Space does not click it again.
    document.addEventListener('click', ({ detail }) => {
        const focused = document.activeElement;
        if (detail > 0 && focused instanceof HTMLElement && focused.matches('button, [type=checkbox]')) focused.blur();
    });

    let then = performance.now();
    requestAnimationFrame(function frame(now) {
        requestAnimationFrame(frame);
        // A tab that was in the background carries on from where it was.
        page.pass(Math.min(0.25, Math.max(0, now - then) / 1000));
        then = now;
        if (!stale) return;
        stale = false;
        page.draw();
    });
}
