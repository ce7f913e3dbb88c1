// The shapes of the level's JSON, as docs/formats.md defines them, and of what the modules hand each other.

/**
 * @typedef {[x: number, y: number, floor: number]} Cell
 * @typedef {{x: number, y: number}} Point
 * @typedef {{left: number, top: number, right: number, bottom: number}} Box Both ends are inside.
 * @typedef {{x: number, y: number, facing: number}} Pose In thousandths of a cell and of a degree.
 *
 * @typedef {{id: number, floor: number, box: number[], layout?: string, name?: string, tags?: string[],
 *     parts?: number[][], type?: string, zone?: string, outdoor?: boolean, turn?: number, mirror?: boolean,
 *     properties?: object}} Room
 * @typedef {{id: number, from: number, to: number, tags?: string[]}} Passage
 * @typedef {{kind: string, type?: string, passage?: number, cells: Cell[], from: Cell, needs?: string[],
 *     switch?: string, open_when?: boolean, ticks?: number, properties?: object}} Lock
 * @typedef {{kind: string, at: Cell, name?: string, type?: string, consumed?: boolean, uses?: number,
 *     ticks?: number, required?: boolean, properties?: object}} Item
 * @typedef {{type?: string, at: Cell, disabled_by?: string, properties?: object}} Hazard
 * @typedef {{id: number, type: string, duty?: string, floor: number, range: number, fov: number, route: number[][],
 *     disabled_by?: string, dark_range?: number, guard_type?: string, properties?: object}} Observer
 * @typedef {{type?: string, floor: number, box: number[], facing?: number, properties?: object}} Prop
 * @typedef {{type?: string, at: Cell, properties?: object}} Spawn
 * @typedef {{type?: string, at: Cell, range?: number}} Light
 * @typedef {{text: string, rooms: number[][], passages: number[][], locks: [number, string][],
 *     items: [number, string][]}} Step
 *
 * @typedef {object} Level
 * @property {number} version
 * @property {string} [seed]
 * @property {{name?: string, edition?: number, set?: string[]}} [rules]
 * @property {Record<string, string>} [fingerprint]
 * @property {object} [guarded] How `skulk guard` replaced the observers of a generated level.
 * @property {number} width
 * @property {number} height
 * @property {{rows: string[], storey?: number, lit?: string[]}[]} floors
 * @property {Cell} start
 * @property {Cell} goal
 * @property {number} [tick_seconds]
 * @property {Room[]} [rooms]
 * @property {Passage[]} [passages]
 * @property {Lock[]} [locks]
 * @property {Item[]} [items]
 * @property {Hazard[]} [hazards]
 * @property {Observer[]} [observers]
 * @property {Prop[]} [props]
 * @property {Spawn[]} [spawns]
 * @property {Light[]} [lights]
 * @property {{steps: string}} [run]
 * @property {Step[]} [trace]
 */

/**
 * An observer at one moment. `next` is its pose a tick later, where that is worth showing.
 * @typedef {{observer: Observer, pose: Pose, next?: Pose, mood: 'calm' | 'curious' | 'alert' | 'off'}} Actor
 */

/**
 * Something that can be pointed at.
 * @typedef {{at: Cell, lock?: Lock, item?: Item, hazard?: Hazard, observer?: Observer, room?: Room, prop?: Prop,
 *     spawn?: Spawn, light?: Light}} Thing
 */

/**
 * A tab of the page.
 * @typedef {object} Mode
 * @property {() => void} enter
 * @property {() => void} draw
 * @property {(seconds: number) => void} pass Lets time go by.
 * @property {(event: KeyboardEvent) => boolean} key Whether the key meant something.
 * @property {(cell: Cell) => void} [click]
 */

export {};
