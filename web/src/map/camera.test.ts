// The camera and the map's geometry, held to laws that any correct version obeys.
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import type { MapPoint } from '../../wasm/sscn.js';
import { Camera } from './camera.js';
import { type Box, boxAround, corners, nearestImage, onScreen, visibleBox } from './geometry.js';

const COUNTRY: Box = [-30, 10, 70, 50];
const TOWN: Box = [2, 20, 5, 27];

class FakeWheelEvent extends Event {}

let surface: EventTarget;
let camera: Camera;
let reducedMotion: boolean;
const onMove = vi.fn();

const near = (values: number[]) => values.map((value) => expect.closeTo(value, 6));
const screenOf = (point: MapPoint) => onScreen(camera.viewport, point);
const centreOf = ([left, top, right, bottom]: Box): MapPoint => [(left + right) / 2, (top + bottom) / 2];

/** The map point under a pixel, by interpolating across the visible box. */
function mapOf([x, y]: MapPoint): MapPoint {
  const { width, height } = camera.viewport;
  const [left, top, right, bottom] = visibleBox(camera.viewport);
  return [left + ((right - left) * x) / width, top + ((bottom - top) * y) / height];
}

function wheel([clientX, clientY]: MapPoint, deltaY: number, ctrlKey = false) {
  const event = new FakeWheelEvent('wheel', { cancelable: true });
  surface.dispatchEvent(Object.assign(event, { clientX, clientY, deltaY, ctrlKey }));
  return event;
}

/** The box is centred and wholly in view, and only a small margin keeps it from being larger. */
function expectFitted(box: Box) {
  const { width, height } = camera.viewport;
  const [[left, top], [right, bottom]] = corners(box).map(screenOf);
  expect([width - right, height - bottom]).toEqual(near([left, top]));
  expect(Math.min(left, top)).toBeGreaterThan(0);
  expect(Math.min(left, top)).toBeLessThan(40);
}

beforeEach(() => {
  vi.useFakeTimers();
  reducedMotion = false;
  vi.stubGlobal('WheelEvent', FakeWheelEvent);
  vi.stubGlobal('devicePixelRatio', 2);
  vi.stubGlobal('matchMedia', () => ({ matches: reducedMotion }));
  vi.stubGlobal('requestAnimationFrame', (callback: () => void) => setTimeout(callback, 16));
  vi.stubGlobal('cancelAnimationFrame', clearTimeout);
  // All that d3-zoom needs of an element.
  surface = Object.assign(new EventTarget(), {
    style: { setProperty() {} },
    getBoundingClientRect: () => ({ left: 0, top: 0 }),
    clientLeft: 0,
    clientTop: 0,
  });
  camera = new Camera(surface as HTMLElement, onMove);
  camera.resize(800, 600);
  camera.setCountry(COUNTRY);
  camera.show(COUNTRY, false);
  onMove.mockClear();
});

afterEach(() => vi.useRealTimers());

describe('fitting', () => {
  test.each([
    [800, 600, COUNTRY],
    [800, 600, TOWN],
    [320, 700, COUNTRY],
    [40, 30, TOWN],
  ])('a viewport of %i by %i fits %j', (width, height, box) => {
    camera.resize(width, height);
    camera.show(box, false);
    expectFitted(box);
  });

  test('zoom is 1 on the whole country, and 10 on a tenth of its width and height', () => {
    expect(camera.viewport.zoom).toBeCloseTo(1);
    camera.show([0, 0, 10, 4], false);
    expect(camera.viewport.zoom).toBeCloseTo(10);
  });

  test('a single point and a hidden element still give a finite view', () => {
    camera.show([3, 4, 3, 4], false);
    expect(screenOf([3, 4])).toEqual(near([400, 300]));
    camera.resize(0, 0);
    expect([...Object.values(camera.viewport), ...visibleBox(camera.viewport)].every(Number.isFinite)).toBe(true);
  });

  test('a resize fits the same box again', () => {
    camera.show(TOWN, false);
    camera.resize(300, 900);
    expectFitted(TOWN);
  });

  test("a resize keeps the centre and the scale of the reader's own view", () => {
    camera.zoomBy(3);
    camera.panBy(50, -20);
    const [centre, { k }] = [mapOf([400, 300]), camera.viewport];
    camera.resize(300, 900);
    expect(screenOf(centre)).toEqual(near([150, 450]));
    expect(camera.viewport.k).toBe(k);
  });
});

describe('panning and zooming', () => {
  test('a pixel maps to a point that maps back to it', () => {
    camera.zoomBy(7);
    camera.panBy(-130, 45);
    for (const x of [0, 123, 800]) for (const y of [0, 456, 600]) expect(screenOf(mapOf([x, y]))).toEqual(near([x, y]));
  });

  test.each([1, 50])('at zoom %i a pan moves the map by just that many pixels', (factor) => {
    camera.zoomBy(factor);
    const [x, y] = screenOf([12, 34]);
    camera.panBy(60, -25);
    expect(screenOf([12, 34])).toEqual(near([x + 60, y - 25]));
  });

  test('zooming scales every offset from the centre', () => {
    const [x, y] = screenOf([12, 34]);
    camera.zoomBy(3);
    expect(screenOf([12, 34])).toEqual(near([400 + 3 * (x - 400), 300 + 3 * (y - 300)]));
  });

  test('moves undone in reverse order restore the view, and each is reported', () => {
    const before = visibleBox(camera.viewport);
    camera.zoomBy(8);
    camera.panBy(70, 30);
    camera.panBy(-70, -30);
    camera.zoomBy(1 / 8);
    expect(visibleBox(camera.viewport)).toEqual(near(before));
    expect(onMove).toHaveBeenCalledTimes(4);
  });

  test('the wheel zooms about the point under the pointer', () => {
    const point = mapOf([650, 120]);
    wheel([650, 120], -300);
    expect(camera.viewport.zoom).toBeGreaterThan(1.2);
    expect(screenOf(point)).toEqual(near([650, 120]));
    expect(camera.isMovedByReader).toBe(true);
  });

  test('a map that leaves scrolling to the page zooms only with Ctrl, which is how a touchpad pinches', () => {
    camera.takesScrolling = false;
    expect(wheel([10, 10], -30).defaultPrevented).toBe(false);
    expect(camera.viewport.zoom).toBeCloseTo(1);
    wheel([10, 10], -30, true);
    expect(camera.viewport.zoom).toBeGreaterThan(1.2);
  });

  test('zoom has limits, which follow the size of the country', () => {
    for (const country of [COUNTRY, TOWN]) {
      camera.setCountry(country);
      camera.zoomBy(1e-12);
      expect(camera.viewport.zoom).toBeCloseTo(0.25);
      camera.zoomBy(1e12);
      expect(camera.viewport.zoom).toBeCloseTo(20_000);
    }
  });
});

describe('flying', () => {
  test('a flight starts where the camera is, closes in on its goal, and then stops drawing', () => {
    const distance = () => Math.hypot(...mapOf([400, 300]).map((value, axis) => value - centreOf(TOWN)[axis]));
    const distances = [distance()];
    camera.show(TOWN);
    while (vi.getTimerCount() && distances.length < 200) {
      vi.advanceTimersToNextTimer();
      distances.push(distance());
    }
    expect(distances[1]).toBeGreaterThan(distances[0] / 2);
    expect(distances).toEqual(distances.toSorted((a, b) => b - a));
    expect(vi.getTimerCount()).toBe(0);
    expectFitted(TOWN);
  });

  test("the reader's move ends a flight, and the next flight takes over again", () => {
    camera.show(TOWN);
    vi.advanceTimersByTime(100);
    camera.panBy(5, 5);
    const { viewport } = camera;
    vi.advanceTimersByTime(5000);
    expect(camera).toMatchObject({ viewport, isMovedByReader: true });
    camera.show(COUNTRY);
    expect(camera.isMovedByReader).toBe(false);
  });

  test('a new goal replaces the one in flight', () => {
    camera.show(TOWN);
    vi.advanceTimersByTime(100);
    camera.show(COUNTRY, false);
    vi.advanceTimersByTime(5000);
    expectFitted(COUNTRY);
  });

  test('with reduced motion it arrives at once', () => {
    reducedMotion = true;
    camera.show(TOWN);
    expectFitted(TOWN);
  });
});

describe('geometry', () => {
  const points = Array.from({ length: 30 }, (_, index): MapPoint => [25 * Math.sin(index), 25 * Math.cos(3 * index)]);

  test.each([
    ['a torus', [10, 7]],
    ['a cylinder', [10, 0]],
    ['a plane', [0, 0]],
  ])('on %s, the nearest image is the nearest of all copies', (_, [across, down]) => {
    const turns = Array.from({ length: 21 }, (_, index) => index - 10);
    for (const [x, y] of points) {
      const copies = turns.flatMap((i) => turns.map((j): MapPoint => [x + i * across, y + j * down]));
      for (const from of points.slice(0, 5)) {
        const distance = ([x, y]: MapPoint) => Math.hypot(x - from[0], y - from[1]);
        const nearest = copies.reduce((best, copy) => (distance(copy) < distance(best) ? copy : best));
        expect(nearestImage([x, y], from, [across, down])).toEqual(near(nearest));
      }
    }
  });

  test('a box touches its outermost points, and grows about its centre', () => {
    const tight = boxAround([...corners(TOWN), centreOf(TOWN)]);
    expect(tight).toEqual(TOWN);
    expect(boxAround(corners(TOWN), 0, 1)).toEqual([-1, 13, 8, 34]);
    expect(boxAround(corners(TOWN), 5)).toEqual([1, 20, 6, 27]);
  });
});
