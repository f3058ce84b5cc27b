import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Camera } from './camera.js';
import { onScreen, visibleBox } from './geometry.js';

const COUNTRY = [-500, -200, 500, 300];
const TOWN = [100, 40, 110, 60];

let camera: Camera;
let surface: HTMLElement;
let reducesMotion: boolean;

const near = (numbers) => numbers.map((number) => expect.closeTo(number, 6));
const centreOf = ([left, top, right, bottom]) => [(left + right) / 2, (top + bottom) / 2];
const centre = () => centreOf(visibleBox(camera.viewport));

/** The box is whole and centred, and could not be much larger. */
function expectToFrame(box) {
  const { width, height } = camera.viewport;
  const [left, top] = onScreen(camera.viewport, box.slice(0, 2));
  expect(centre()).toEqual(near(centreOf(box)));
  expect(Math.min(left, top)).toBeGreaterThan(0);
  expect(Math.min(left / width, top / height)).toBeLessThan(0.1);
}

function turnWheel(options) {
  const event = new WheelEvent('wheel', { deltaY: -500, cancelable: true });
  surface.dispatchEvent(Object.assign(event, { clientX: 150, clientY: 450, ctrlKey: false, ...options }));
  return event.defaultPrevented;
}

beforeEach(() => {
  vi.useFakeTimers();
  reducesMotion = false;
  vi.stubGlobal('matchMedia', () => ({ matches: reducesMotion }));
  surface = document.createElement('div');
  camera = new Camera(surface, () => {});
  camera.resize(800, 600);
  camera.setCountry(COUNTRY);
  camera.show(COUNTRY, false);
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test.each([[COUNTRY], [TOWN], [[0, 0, 900, 1]]])('frames %j', (box) => {
  camera.show(box, false);
  expectToFrame(box);
  expect(camera.viewport.zoom === 1).toBe(box === COUNTRY);
});

test('a single spot, or a map without size, still gives a finite view', () => {
  camera.show([5, 5, 5, 5], false);
  expect(centre()).toEqual(near([5, 5]));
  camera.resize(0, 0);
  expect(Object.values(camera.viewport).every(Number.isFinite)).toBe(true);
});

test('zooming keeps the centre, and has a limit each way', () => {
  camera.zoomBy(8);
  expect([camera.viewport.zoom, ...centre()]).toEqual(near([8, ...centreOf(COUNTRY)]));
  camera.zoomBy(1e9);
  expect(camera.viewport.zoom).toBeCloseTo(20_000);
  camera.zoomBy(1e-18);
  expect(camera.viewport.zoom).toBeCloseTo(0.25);
});

test('panning moves the map by so many pixels at any zoom', () => {
  camera.zoomBy(30);
  const [x, y] = onScreen(camera.viewport, [7, 9]);
  camera.panBy(60, -20);
  expect(onScreen(camera.viewport, [7, 9])).toEqual(near([x + 60, y - 20]));
});

test('the wheel zooms about the pointer', () => {
  const { k, x, y } = camera.viewport;
  turnWheel();
  expect(camera.viewport.zoom).toBeGreaterThan(1.5);
  expect(onScreen(camera.viewport, [(150 - x) / k, (450 - y) / k])).toEqual(near([150, 450]));
  expect(camera.isMovedByReader).toBe(true);
});

test("in someone else's page the wheel scrolls that page, unless it is a pinch", () => {
  camera.takesScrolling = false;
  expect([turnWheel(), camera.viewport.zoom]).toEqual([false, 1]);
  expect([turnWheel({ ctrlKey: true }), camera.viewport.zoom > 1]).toEqual([true, true]);
});

test('a flight passes through views in between, and ends on its goal', () => {
  camera.show(TOWN);
  vi.advanceTimersByTime(200);
  const { zoom } = camera.viewport;
  vi.advanceTimersByTime(2000);
  expectToFrame(TOWN);
  expect(zoom > 1 && zoom < camera.viewport.zoom).toBe(true);
  expect([camera.isMovedByReader, vi.getTimerCount()]).toEqual([false, 0]);
});

test('there is no flight for a reader who asks for less motion', () => {
  reducesMotion = true;
  camera.show(TOWN);
  expectToFrame(TOWN);
});

test("the reader's own move ends a flight", () => {
  camera.show(TOWN);
  vi.advanceTimersByTime(200);
  camera.panBy(10, 0);
  const { viewport } = camera;
  vi.advanceTimersByTime(2000);
  expect(camera.viewport).toEqual(viewport);
});

test("a resize frames the goal again, but keeps a reader's own centre and scale", () => {
  camera.show(TOWN, false);
  camera.resize(400, 900);
  expectToFrame(TOWN);
  camera.panBy(100, 50);
  const before = [camera.viewport.k, ...centre()];
  camera.resize(1200, 500);
  expect([camera.viewport.k, ...centre()]).toEqual(near(before));
});
