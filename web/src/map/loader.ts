// Fetches a map's country, and its colours whenever the layer changes.
import type { Layer, Run } from '../../wasm/sscn.js';
import type { Scene, Tones } from '../engine/worker.js';
import { Job, type View } from '../ui/view.js';
import { PALETTES, type PaletteName, type Tone } from './palettes.js';

export interface MapSource {
  run: Run;
  layer?: Layer;
  /** Changes when the layer has to be painted again on the same country. */
  layerKey?: string;
  palette?: PaletteName | Tone[];
}

interface Loaded {
  scene: Scene;
  tones: Tones;
  palette: Tone[];
  /** Names the layer that the tones are of. */
  painted: string;
}

const CITIES: Layer = { name: 'cities', at: null };

export class Loader {
  private loaded?: Loaded;
  private readonly country: Job<Loaded>;
  private readonly painting: Job<Loaded>;
  private paintingFor?: string;

  /** `onArrival` is given each new scene, and the one that it replaces. */
  constructor(
    private readonly host: View & MapSource,
    onArrival: (scene: Scene, before?: Scene) => void,
  ) {
    const take = (loaded: Loaded) => {
      const before = this.loaded?.scene;
      this.loaded = loaded;
      if (loaded.scene !== before) onArrival(loaded.scene, before);
    };
    this.country = new Job(host, () => [host.run.country.key, (signal) => this.load(signal)], take);
    this.painting = new Job(host, () => this.planPainting(), take);
  }

  /** Whether the scene is the present run's, and not the one before. */
  get isCurrent(): boolean {
    return this.country.current !== undefined;
  }

  /** The latest scene, with the palette that its tones were made for. */
  get shown() {
    const { loaded, wanted } = this;
    return loaded && { ...loaded, palette: (loaded.painted === wanted.painted ? wanted : loaded).palette };
  }

  private get wanted() {
    const { layer = CITIES, palette = 'cities', layerKey } = this.host;
    return {
      layer,
      palette: typeof palette === 'string' ? PALETTES[palette] : palette,
      painted: `${layer.name} ${layer.at} ${layerKey}`,
    };
  }

  private async load(signal: AbortSignal): Promise<Loaded> {
    const { layer, ...style } = this.wanted;
    const scene = await this.host.session.engine.scene(this.host.run, layer, signal);
    return { scene, tones: scene.tones, ...style };
  }

  private planPainting(): [string, (signal: AbortSignal) => Promise<Loaded>] | undefined {
    const { run, session } = this.host;
    const { layer, ...style } = this.wanted;
    const { loaded } = this;
    if (!loaded || !this.isCurrent) return undefined;
    // A timeline asks for frames faster than they come, so one that is on its way is not cancelled for the next.
    if (!this.painting.running || layer.at === null)
      this.paintingFor = style.painted === loaded.painted ? undefined : style.painted;
    if (!this.paintingFor) return undefined;
    return [
      this.paintingFor,
      async (signal) => ({ scene: loaded.scene, tones: await session.engine.paint(run, layer, signal), ...style }),
    ];
  }
}
