// A whole class's routes on one map.

import type { MapPoint } from '../../../wasm/sscn.js';
import { t } from '../../language/words.js';
import { boxAround, placesOf } from '../../map/geometry.js';
import { lineKey } from '../../map/legend.js';
import type { Marks, Pin } from '../../map/overlay.js';
import type { Entry } from './entries.js';

const [ARRIVED, FAILED, CHOSEN] = ['#fff3c4', '#ff8072', '#5cbfff'];

export interface ClassRoute {
  entry: Entry;
  path: { at: MapPoint }[];
  hasArrived: boolean;
}

export function routesOnMap(routes: ClassRoute[], target: MapPoint, chosen: Entry | undefined, arcs = false) {
  const opacity = Math.min(0.8, Math.max(0.05, 2 / Math.sqrt(routes.length)));
  const trail = ({ path, hasArrived }: ClassRoute) => ({
    points: placesOf(path),
    colour: hasArrived ? ARRIVED : FAILED,
    arcs,
  });
  const own = routes.filter(({ entry }) => entry.line === chosen?.line && entry.run === chosen.run);
  const sender = routes[0]?.path.slice(0, 1) ?? [];
  const marks: Marks = {
    trails: [
      ...routes.map((route) => ({ ...trail(route), opacity })),
      ...own.map((route) => ({ ...trail(route), colour: CHOSEN })),
    ],
    pins: [
      { at: target, shape: 'target', label: t('target') },
      ...sender.map(({ at }): Pin => ({ at, shape: 'ring', label: t('sender') })),
    ],
    cityNotes: false,
  };
  const corners = routes.flatMap(({ path }) => {
    const [left, top, right, bottom] = boxAround(placesOf(path));
    return [[left, top] as MapPoint, [right, bottom] as MapPoint];
  });
  return {
    marks,
    cameraTarget: { box: boxAround([target, ...corners], 1, 0.08), reason: String(target) },
    keys: [
      lineKey(t('arrived'), ARRIVED),
      lineKey(t('class-key-failed'), FAILED),
      own.length ? lineKey(t('class-key-chosen'), CHOSEN) : '',
    ],
  };
}
