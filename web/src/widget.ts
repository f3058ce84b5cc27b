// The entry of the Python package's notebook widget, in anywidget's form. Its other half is `_simulator.py`.
import { defineSim, type Sim } from './embed/sim.js';
import type { Dataset } from './engine/files.js';
import { parseDataset, storedDataset } from './engine/saved-run.js';

/** Jupyter's server takes messages of up to 10 MB, and base64 adds a third. */
const MAX_BYTES = 7_000_000;

interface Model {
  get(name: 'link' | '_files'): string;
  set(name: 'link' | '_files', value: string): void;
  save_changes(): void;
  on(event: 'change:link', listener: () => void): void;
  off(event: 'change:link', listener: () => void): void;
}

/** Files that are too large to send still have to displace those that Python holds. */
const filesOf = async (dataset: Dataset) =>
  dataset.files.reduce((sum, { size }) => sum + size, 0) > MAX_BYTES ? '' : storedDataset(dataset);

function render({ model, el }: { model: Model; el: HTMLElement }): () => void {
  defineSim();
  // Each widget loads this module anew, and the element is that of the first.
  const sim = document.createElement('sscn-sim') as Sim;
  let sending = Promise.resolve();
  let sent = model.get('_files') ? parseDataset(model.get('_files')) : undefined;
  const send = async () => {
    const dataset = sim.session?.engine.dataset;
    if (dataset && dataset !== sent) model.set('_files', await filesOf(dataset));
    sent = dataset;
    model.set('link', sim.link);
    model.save_changes();
  };
  // Setting the attribute to what it says already still reopens the run.
  const follow = () => {
    if (sim.link !== model.get('link')) sim.link = model.get('link');
  };
  sim.imported = sent;
  sim.link = model.get('link');
  sim.addEventListener('sscn-change', () => (sending = sending.then(send)));
  model.on('change:link', follow);
  // Keys that are typed in the simulator are not JupyterLab's commands.
  el.dataset.lmSuppressShortcuts = 'true';
  // JupyterLab also cancels what Enter does in any box within a cell.
  sim.shadowRoot?.addEventListener('beforeinput', (event) => event.stopPropagation());
  el.append(sim);
  return () => model.off('change:link', follow);
}

export default { render };
