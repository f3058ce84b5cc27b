// How each layer's tones look. The map is a night scene in both themes.
// The command's picture, in crate/src/formats/export/png.rs, repeats the colours of the cities.
import type { LayerName, TieKind } from '../../wasm/sscn.js';

export interface Tone {
  label: string;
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
const STARLIGHT = '#f3e6c8';
const DUSK = '#6f7ba3';

const tone = (label: string, colour: string, size = 1, glow = 1): Tone => ({ label, colour, size, glow });

export type PaletteName =
  Exclude<LayerName, 'spread'> | 'dim' | 'plain' | 'even' | 'districts' | 'epidemic' | 'rumour' | 'voter';

/** Tone 1 comes first; tone 0 is hidden. */
export const PALETTES: Record<PaletteName, Tone[]> = {
  cities: [
    tone('Countryside', '#a9b3d6'),
    tone('Smaller cities', STARLIGHT),
    ...CITY_COLOURS.map((colour, index) => tone(`City ${index + 1}`, colour)),
  ],
  dim: Array.from({ length: 5 }, () => tone('', '#3a4467', 1, 0.5)),
  plain: Array.from({ length: 5 }, () => tone('', STARLIGHT)),
  // Where everyone is evenly spread, their light would only grey the ground.
  even: Array.from({ length: 5 }, () => tone('', '#d5dbef', 0.9, 0)),
  districts: [
    { ...tone('Letter gets stuck', '#5a6590', 0.7), ground: '#18224a' },
    ...Array.from({ length: 5 }, () => ({ ...tone('Letter arrives', '#e8c860', 0.7), ground: '#6e5410' })),
  ],
  hubs: [tone('Under 10 contacts', DUSK, 1, 0.5), tone('10 to 49', '#5cbfff', 1.5), tone('50 or more', '#ffd84d', 3.4)],
  movers: [tone('Stayed', DUSK, 1, 0.5), tone('Moved', '#ff8fc7', 1.35, 0.5)],
  reach: [
    tone('Never arrives', '#4a5478', 1, 0.25),
    tone('Up to 5 hops', '#fffbd1', 1.9),
    tone('6 to 10', '#ffd84d', 1.6),
    tone('11 to 15', '#ff9440', 1.4),
    tone('16 to 25', '#e0609f', 1.25),
    tone('Over 25', '#9a7bff', 1.1),
  ],
  epidemic: [
    tone('Can catch it', DUSK, 1, 0.45),
    tone('Ill', '#ff7a3d', 1.7, 3),
    tone('Recovered', '#4cc9f0', 1, 0.6),
    tone('Immunised', '#c7f0a8', 1.1, 0.3),
  ],
  rumour: [
    tone('Has not heard', DUSK, 1, 0.45),
    tone('Spreading it', '#ffd84d', 1.7, 3),
    tone('Tired of it', '#b48cff', 1, 0.8),
  ],
  voter: [tone('Old opinion', '#5cbfff'), tone('New opinion', '#ffab3d', 1.15)],
};

export const TIE_STYLES: Record<TieKind, { label: string; colour: string; dash: number[] }> = {
  direct: { label: 'Direct', colour: '#5cbfff', dash: [] },
  redirected: { label: 'Introduced', colour: '#ffab3d', dash: [] },
  lattice: { label: 'Lattice', colour: '#a9b3d6', dash: [] },
  shortcut: { label: 'Shortcut', colour: '#5cbfff', dash: [] },
  imported: { label: 'Imported', colour: '#5cbfff', dash: [] },
  neighbour: { label: 'Next door', colour: '#35d9a4', dash: [2, 2] },
  relocation: { label: 'After a move', colour: '#ff8fc7', dash: [6, 3] },
  colleague: { label: 'Colleague', colour: '#b48cff', dash: [8, 3, 2, 3] },
  shuffled: { label: 'Shuffled', colour: '#ffd84d', dash: [] },
};

export const channels = (colour: string) =>
  [1, 3, 5].map((start) => Number.parseInt(colour.slice(start, start + 2), 16) / 255) as [number, number, number];
