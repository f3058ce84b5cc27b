// Runs in a worker, and holds one lab.
import { expose, transfer } from 'comlink';
import { initSync, Lab, type Layer, type Settings, supplyTowns, type Task } from '../../wasm/sscn.js';
import { MAX_TONES } from './tones.js';

export type Question =
  | 'overview'
  | 'ties'
  | 'cells'
  | 'moves'
  | 'contactList'
  | 'journey'
  | 'routes'
  | 'chain'
  | 'turn'
  | 'challenge'
  | 'randomPair'
  | 'origin'
  | 'births'
  | 'search'
  | 'drawnAt'
  | 'americanLetters'
  | 'americanContacts'
  | 'americanChain'
  | 'americanPair';

export interface Progress {
  activity: string;
  done: number;
}

const MAX_IN_DIAGRAM = { people: 500, ties: 5000 };

let lab: Lab;
let memory: WebAssembly.Memory;

function paint(settings: Settings, layer: Layer) {
  const values = lab.paint(settings, layer);
  const counts = new Uint32Array(MAX_TONES);
  for (const tone of values) counts[tone] = (counts[tone] ?? 0) + 1;
  return { values, counts };
}

const api = {
  /** Returns whether it holds the lock, whose release is the only sign that a worker was killed. */
  async hold(lock: string): Promise<boolean> {
    return new Promise((resolve) => {
      const holdForever = () => new Promise(() => resolve(true));
      if (navigator.locks) navigator.locks.request(lock, holdForever).catch(() => resolve(false));
      else resolve(false);
    });
  },

  load(bytes: Uint8Array<ArrayBuffer>): void {
    ({ memory } = initSync({ module: bytes }));
    lab = new Lab((activity, done) => postMessage({ activity, done } satisfies Progress));
  },

  supplyTowns,

  perform: (task: Task) => lab.perform(task),
  performFor: (milliseconds: number, tasks: Task[]) => lab.performFor(milliseconds, tasks),

  ask(question: Question, args: unknown[]): unknown {
    return Reflect.apply(lab[question], lab, args);
  },

  scene(settings: Settings, layer: Layer) {
    const overview = lab.overview(settings);
    const isSmall = overview.people <= MAX_IN_DIAGRAM.people && overview.ties <= MAX_IN_DIAGRAM.ties;
    const scene = {
      overview,
      /** Every tie, if the network is small enough to be drawn as a diagram. */
      allTies: isSmall ? lab.ties(settings, -Infinity, -Infinity, Infinity, Infinity, 2 * overview.ties) : undefined,
      points: lab.points(settings),
      boxes: lab.boxes(settings),
      tones: paint(settings, layer),
    };
    return transfer(scene, [scene.points.buffer, scene.tones.values.buffer]);
  },

  paint(settings: Settings, layer: Layer) {
    const tones = paint(settings, layer);
    return transfer(tones, [tones.values.buffer]);
  },

  export(link: string, format: string): Blob {
    const pieces: Blob[] = [];
    lab.export(link, format, (piece) => pieces.push(new Blob([piece])));
    return new Blob(pieces);
  },

  adopt: async (network: Blob) => lab.adopt(new Uint8Array(await network.arrayBuffer())),
};

export type WorkerApi = typeof api;
export type Scene = ReturnType<WorkerApi['scene']>;
export type Tones = Scene['tones'];

// Wasm memory never shrinks, so this is also its peak. Benchmarks and tests read it.
Object.defineProperty(self, 'wasmBytes', { get: () => memory?.buffer.byteLength ?? 0 });
expose(api);
