// How each layer's tones look. The map is a night scene in both themes.
// The command's picture, in crate/src/formats/export/png.rs, repeats the colours of the cities.

import type { LayerName, State, TieKind } from '../../wasm/sscn.js';
import { coded, type Message } from '../base/message.js';

export interface Tone {
  label: Message;
  colour: string;
  /** Relative to a plain dot. Larger tones are drawn on top, so size is a second cue beside colour. */
  size: number;
  /** How much light it sheds. */
  glow: number;
  /** The colour of the ground around them. If the tones have one, it is painted in place of their light. */
  ground?: string;
}

export const NIGHT = '#070b18';
/** After Okabe and Ito's palette for colour-blind readers, lightened for a dark ground. */
export const CITY_COLOURS = ['#ffab3d', '#5cbfff', '#35d9a4'] as const;
/** The dark forms of the charts' tones, so that a strategy or a state has one colour in both. */
export const SERIES_COLOURS = [...CITY_COLOURS, '#b99cff', '#ff8072', '#dcd08a', '#ff8fc7'];
const STARLIGHT = '#f3e6c8';
const DUSK = '#6f7ba3';

const tone = (label: Message, colour: string, size = 1, glow = 1): Tone => ({ label, colour, size, glow });

export type PaletteName = Exclude<LayerName, 'spread'> | 'dim' | 'plain' | 'even' | 'districts';

/** Tone 1 comes first; tone 0 is hidden. */
export const PALETTES: Record<PaletteName, Tone[]> = {
  cities: [
    tone(coded('tone-countryside'), '#a9b3d6'),
    tone(coded('tone-smaller-cities'), STARLIGHT),
    ...CITY_COLOURS.map((colour, index) => tone(coded('city', { rank: index + 1 }), colour)),
  ],
  dim: Array.from({ length: 5 }, () => tone('', '#3a4467', 1, 0.5)),
  plain: Array.from({ length: 5 }, () => tone('', STARLIGHT)),
  // Where everyone is evenly spread, their light would only grey the ground.
  even: Array.from({ length: 5 }, () => tone('', '#d5dbef', 0.9, 0)),
  districts: [
    { ...tone(coded('tone-letter-gets-stuck'), '#5a6590', 0.7), ground: '#18224a' },
    ...Array.from({ length: 5 }, () => ({ ...tone(coded('tone-letter-arrives'), '#e8c860', 0.7), ground: '#6e5410' })),
  ],
  hubs: [
    tone(coded('tone-under-10-contacts'), DUSK, 1, 0.5),
    tone(coded('tone-10-to-49'), '#5cbfff', 1.5),
    tone(coded('tone-50-or-more'), '#ffd84d', 3.4),
  ],
  movers: [tone(coded('tone-stayed'), DUSK, 1, 0.5), tone(coded('tone-moved'), '#ff8fc7', 1.35, 0.5)],
  reach: [
    tone(coded('tone-never-arrives'), '#4a5478', 1, 0.25),
    tone(coded('tone-up-to-5-hops'), '#fffbd1', 1.9),
    tone(coded('tone-6-to-10'), '#ffd84d', 1.6),
    tone(coded('tone-11-to-15'), '#ff9440', 1.4),
    tone(coded('tone-16-to-25'), '#e0609f', 1.25),
    tone(coded('tone-over-25'), '#9a7bff', 1.1),
  ],
};

function toneOfState({ word, tone: own, is_active }: State): Tone {
  const [label, colour] = [{ code: `state-${word}`, values: { word } }, SERIES_COLOURS[own ?? -1]];
  return !colour ? tone(label, DUSK, 1, 0.45) : is_active ? tone(label, colour, 1.7, 3) : tone(label, colour, 1, 0.7);
}

/** Where no state is dim, the active are as many as the others, and must not outshine them. */
export function paletteOfProcess(states: State[]): Tone[] {
  const isEven = states.every((state) => state.tone !== null);
  const own = states
    .map(toneOfState)
    .map((one) => (isEven ? { ...one, size: Math.min(one.size, 1.15), glow: 1 } : one));
  return [...own, tone(coded('tone-immunised'), '#c7f0a8', 1.1, 0.3)];
}

export const TIE_STYLES: Record<TieKind, { colour: string; dash: number[] }> = {
  direct: { colour: '#5cbfff', dash: [] },
  redirected: { colour: '#ffab3d', dash: [] },
  lattice: { colour: '#a9b3d6', dash: [] },
  shortcut: { colour: '#5cbfff', dash: [] },
  imported: { colour: '#5cbfff', dash: [] },
  neighbour: { colour: '#35d9a4', dash: [2, 2] },
  relocation: { colour: '#ff8fc7', dash: [6, 3] },
  colleague: { colour: '#b48cff', dash: [8, 3, 2, 3] },
  shuffled: { colour: '#ffd84d', dash: [] },
};

export const channels = (colour: string) =>
  [1, 3, 5].map((start) => Number.parseInt(colour.slice(start, start + 2), 16) / 255) as [number, number, number];
