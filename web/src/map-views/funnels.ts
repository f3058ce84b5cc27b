// Where many letters to one target end up.

import type { Route } from '../../wasm/sscn.js';
import { t } from '../language/words.js';
import type { Pin } from '../map/overlay.js';
import { percent } from '../ui/format.js';

export const ROUTES_DRAWN = 400;
const DEAD_ENDS_MARKED = 3;

/** The people at whom most of the letters get stuck. */
export function deadEnds(routes: Route[], colour: string): Pin[] {
  const ends = routes.flatMap(({ outcome, points }) => (outcome === 'delivered' ? [] : points.slice(-1)));
  return [...Map.groupBy(ends, String).values()]
    .sort((a, b) => b.length - a.length)
    .slice(0, DEAD_ENDS_MARKED)
    .flatMap(([at, ...others]) =>
      at && others.length
        ? [
            {
              at,
              shape: 'cross',
              colour,
              label: t('key-dead-end', { share: percent((others.length + 1) / routes.length) }),
            },
          ]
        : [],
    );
}
