// What the map of America needs and nothing else does: its projection, and the outlines of the states.
import { geoAlbers, geoPath } from 'd3-geo';
import { mesh } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import atlas from 'us-atlas/states-10m.json?raw';
import type { MapPoint } from '../wasm/sscn.js';

const EARTH_RADIUS = 6371;
const [ALASKA, HAWAII, LAST_STATE] = [2, 15, 56];

/** A map unit is about a kilometre. */
const albers = geoAlbers().scale(EARTH_RADIUS).translate([0, 0]);

export const project = (place: [longitude: number, latitude: number]): MapPoint => albers(place) ?? [0, 0];

/** The coasts and borders of the contiguous states, and the lines between them. */
export function outlines(): { nation: Path2D; states: Path2D } {
  const topology: Topology<{ states: GeometryCollection }> = JSON.parse(atlas);
  const all = topology.objects.states;
  const geometries = all.geometries.filter(
    ({ id }) => ![ALASKA, HAWAII].includes(Number(id)) && Number(id) <= LAST_STATE,
  );
  const lines = (isOuter: boolean) =>
    new Path2D(geoPath(albers)(mesh(topology, { ...all, geometries }, (a, b) => (a === b) === isOuter)) ?? '');
  return { nation: lines(true), states: lines(false) };
}
