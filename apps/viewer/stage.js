// The map and the mission graph side by side: the floor that they show, and what is pointed at in either.

import { describe, partnersOf, thingAt } from './describe.js';
import { button, byId, make, setText } from './dom.js';
import { glazingAt } from './draw/building.js';
import { drawGraph, thingInGraph } from './draw/graph.js';
import { MapPainter } from './draw/map.js';
import { missionGraph } from './graph.js';
import { Marks } from './marks.js';
import { rerollPanel } from './reroll_panel.js';
import { View } from './view.js';

/** @import {Scene} from './draw/map.js' */
/** @import {Cell, Point, Thing} from './types.js' */
/** @import {World} from './world.js' */

const MOST_ROOMS_AT_A_GLANCE = 80;

export class Stage {
    layers = new Set(['locks', 'items', 'hazards', 'observers', 'cones', 'routes', 'run', 'darkness', 'lights', 'spawns']);
    /** What the pointer is on in a list of the sidebar. @type {Thing | undefined} */
    listed;
    /** What it is on in the map. @type {Thing | undefined} */
    pointed;
    /** The player's. @type {number | undefined} */
    room;
    /** @type {unknown[]} */
    drawnState = [];

    /** @param {World} world @param {() => void} redraw */
    constructor(world, redraw) {
        this.world = world;
        this.redraw = redraw;
        this.floor = world.level.start[2];
        if (world.rooms.some(({ type }) => type)) this.layers.add('rooms');
        this.marks = new Marks(world);
        this.map = new View(byId('map'), redraw);
        this.side = new View(byId('graph'), redraw);
        this.painter = new MapPainter(world, this.marks, this.map, this.layers);
        byId('mission').hidden = world.rooms.length === 0;
        this.chooseRoom = rerollPanel(world);
        this.graph = missionGraph(world, this.marks);
        const start = this.graph.nodes.find(({ end }) => end === 'start');
        if (start && world.rooms.length > MOST_ROOMS_AT_A_GLANCE) this.side.centre(start.x, start.y, 10);
        else this.side.fit(this.graph.box, 20);
        this.side.canvas.addEventListener('dblclick', () => this.side.fit(this.graph.box, 20));
        this.side.onClick = (point) => this.choose(thingInGraph(this.graph, point));
        this.floorButtons = world.level.floors.map((_, floor) => button(() => this.showFloor(floor), world.floorName(floor)));
        byId('floors').append(...[...this.floorButtons].reverse());
        byId('floors').hidden = world.level.floors.length === 1;
        this.fit();
    }

    fit() { this.map.fit(this.world.extent(this.floor)); }

    /** @param {number} floor */
    showFloor(floor) {
        if (floor === this.floor || !this.world.level.floors[floor]) return;
        this.floor = floor;
        if (this.map.fitted) this.fit();
        this.redraw();
    }

    /** Goes to a thing that was clicked in the graph or in a list. @param {Thing} [thing] */
    choose(thing) {
        this.visit(thing?.at);
        this.chooseRoom(thing?.room);
    }

    /** @param {Cell} [cell] */
    visit(cell) {
        if (!cell) return;
        this.showFloor(cell[2]);
        this.map.centre(cell[0], cell[1], Math.max(this.map.scale, 14));
        if (!this.side.pointer) this.findInMission(this.world.roomAt(cell)?.id);
    }

    /** @param {Point} point @returns {Cell} */
    cellAt({ x, y }) { return [Math.round(x), Math.round(y), this.floor]; }

    /** @param {Scene} scene */
    draw(scene) {
        const { world, map, side, floor, painter } = this;
        painter.draw(scene, floor);
        const point = map.pointer && map.toUnits(map.pointer);
        this.pointed = point && thingAt(world, scene, this.layers, point, floor, painter.size * 0.7);
        const thing = this.pointed ?? (side.pointer && thingInGraph(this.graph, side.toUnits(side.pointer))) ?? this.listed;
        const partners = thing ? partnersOf(world, thing) : [];
        if (thing) painter.focus(thing, partners, floor);
        this.drawMission(scene.player && world.roomAt(scene.walk.at)?.id, thing ? [thing, ...partners] : []);
        this.floorButtons.forEach((each, z) => {
            each.setAttribute('aria-pressed', String(z === floor));
            each.classList.toggle('lit', z !== floor && partners.some(({ at }) => at[2] === z));
        });
        this.showTip(thing ? describe(world, thing, partners) : []);
        setText('where', point ? this.whereIs(this.cellAt(point), scene) : '');
    }

    /** @param {number | undefined} room The player's. @param {Thing[]} lit */
    drawMission(room, lit) {
        const { side, floor } = this;
        if (room !== this.room) this.findInMission(room);
        this.room = room;
        // The graph changes far less often than the map, and a large one is slow to draw.
        const state = [side.x, side.y, side.scale, side.width, side.height, side.fitted, window.devicePixelRatio,
            floor, room, lit[0]?.lock, lit[0]?.item, lit[0]?.room, lit[0]?.observer, lit[0]?.hazard];
        if (state.every((value, i) => value === this.drawnState[i])) return;
        this.drawnState = state;
        drawGraph(side, this.graph, (each) => this.world.floorName(each), { floor, room, lit });
    }

    /** Brings a room into sight, unless all of the graph is. @param {number | undefined} room */
    findInMission(room) {
        const node = this.graph.nodes.find(({ id }) => id === room);
        if (node && !this.side.fitted) this.side.follow(node.x, node.y);
    }

    /** @param {Cell} cell @param {Scene} scene */
    whereIs(cell, { playing }) {
        const room = this.world.roomAt(cell);
        const ground = !playing && (this.world.terrain(cell) === '|' ? glazingAt(this.world, cell) : this.world.kindAt(cell).name);
        const name = room?.type?.replaceAll('_', ' ') ?? room?.name ?? room?.layout;
        return [`[${cell.join(', ')}]`, ground, this.world.isDark(cell) && 'Dark', room && `Room ${room.id}`, name, room?.zone, room?.tags?.join(', ')]
            .filter(Boolean).join(' · ');
    }

    /** The tip keeps to a corner, where it hides neither a lock nor the line to its key. @param {string[]} lines */
    showTip(lines) {
        const { pointer, height } = this.map;
        byId('tip').hidden = lines.length === 0;
        byId('tip').classList.toggle('low', pointer !== undefined && pointer.y < height / 3);
        byId('tip').replaceChildren(...lines.map((text) => make('div', '', text)));
    }
}
