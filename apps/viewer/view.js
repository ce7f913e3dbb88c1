// A canvas that can be dragged, zoomed and pointed at. Its units are cells, with whole numbers at their centres.

/** @import {Box, Point} from './types.js' */

const MOST_SCALE = 96;
const DRAG_PIXELS = 4;

export class View {
    x = 0;
    y = 0;
    /** Pixels to a unit. */
    scale = 16;
    /** What it shows whole, until the user moves it. @type {{box: Box, most: number} | undefined} */
    fitted;
    /** In pixels. @type {Point | undefined} */
    pointer;
    /** @type {(at: Point) => void} */
    onClick = () => {};

    /** @param {HTMLElement} canvas @param {() => void} changed */
    constructor(canvas, changed) {
        this.canvas = /** @type {HTMLCanvasElement} */ (canvas);
        this.pen = /** @type {CanvasRenderingContext2D} */ (this.canvas.getContext('2d'));
        this.changed = changed;
        new ResizeObserver(changed).observe(canvas);
        this.listen();
    }

    get width() { return this.canvas.clientWidth; }
    get height() { return this.canvas.clientHeight; }

    /** The cells in sight. @returns {Box} */
    get box() {
        const low = this.toUnits({ x: 0, y: 0 });
        const high = this.toUnits({ x: this.width, y: this.height });
        return { left: Math.floor(low.x), top: Math.floor(low.y), right: Math.ceil(high.x), bottom: Math.ceil(high.y) };
    }

    /** @param {Point} pixel */
    toUnits({ x, y }) {
        return { x: this.x + (x - this.width / 2) / this.scale, y: this.y + (y - this.height / 2) / this.scale };
    }

    /** @param {Box} box @param {number} most The greatest scale. */
    fit(box, most = 40) {
        this.fitted = { box, most };
        this.changed();
    }

    /** @param {number} x @param {number} y */
    centre(x, y, scale = this.scale) {
        Object.assign(this, { x, y, scale, fitted: undefined });
        this.changed();
    }

    /** Moves no more than it takes to keep a point well inside. @param {number} x @param {number} y */
    follow(x, y, share = 0.2) {
        const slackX = (this.width * share) / this.scale;
        const slackY = (this.height * share) / this.scale;
        this.centre(Math.min(Math.max(this.x, x - slackX), x + slackX), Math.min(Math.max(this.y, y - slackY), y + slackY));
    }

    /** @param {number} factor @param {Point} about */
    zoom(factor, about = { x: this.width / 2, y: this.height / 2 }) {
        const fixed = this.toUnits(about);
        const scale = Math.min(MOST_SCALE, Math.max(Math.min(this.scale, 0.25), this.scale * factor));
        const ratio = this.scale / scale;
        this.centre(fixed.x + (this.x - fixed.x) * ratio, fixed.y + (this.y - fixed.y) * ratio, scale);
    }

    /** Clears the canvas, and returns a pen that draws in units. */
    begin() {
        const { canvas, pen, width, height } = this;
        if (this.fitted && width > 0) {
            const { box, most } = this.fitted;
            this.x = (box.left + box.right) / 2;
            this.y = (box.top + box.bottom) / 2;
            this.scale = Math.min(most, (0.94 * width) / (box.right - box.left + 1), (0.9 * height) / (box.bottom - box.top + 1));
        }
        const density = window.devicePixelRatio;
        const [wide, high] = [Math.round(width * density), Math.round(height * density)];
        if (canvas.width !== wide || canvas.height !== high) Object.assign(canvas, { width: wide, height: high });
        pen.resetTransform();
        pen.clearRect(0, 0, wide, high);
        const scale = this.scale * density;
        pen.setTransform(scale, 0, 0, scale, wide / 2 - this.x * scale, high / 2 - this.y * scale);
        pen.lineJoin = 'round';
        return pen;
    }

    listen() {
        const { canvas } = this;
        /** @type {{x: number, y: number, dragged: boolean} | undefined} */
        let grip;
        const pixel = (/** @type {MouseEvent} */ event) => ({ x: event.offsetX, y: event.offsetY });
        canvas.addEventListener('pointerdown', (event) => {
            if (event.button !== 0 || !event.isPrimary) return;
            canvas.setPointerCapture(event.pointerId);
            grip = { ...pixel(event), dragged: false };
        });
        canvas.addEventListener('pointermove', (event) => {
            if (!event.isPrimary) return;
            const at = pixel(event);
            if (grip && (grip.dragged || Math.hypot(at.x - grip.x, at.y - grip.y) > DRAG_PIXELS)) {
                this.centre(this.x - (at.x - grip.x) / this.scale, this.y - (at.y - grip.y) / this.scale);
                grip = { ...at, dragged: true };
            }
            this.pointer = grip?.dragged ? undefined : at;
            this.changed();
        });
        canvas.addEventListener('pointerup', (event) => {
            if (grip && !grip.dragged) this.onClick(this.toUnits(pixel(event)));
            grip = undefined;
        });
        canvas.addEventListener('pointerleave', () => {
            grip = this.pointer = undefined;
            this.changed();
        });
        canvas.addEventListener('wheel', (event) => {
            event.preventDefault();
            this.zoom(Math.exp(-event.deltaY * (event.deltaMode ? 0.05 : 0.0015)), pixel(event));
        }, { passive: false });
    }
}
