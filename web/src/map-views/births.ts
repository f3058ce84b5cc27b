// <sscn-births>: a tiny network, one birth at a time.

import type { Birth, Person, Run } from '../../wasm/sscn.js';
import { t } from '../language/words.js';
import { boxAround, placesOf } from '../map/geometry.js';
import { lineKey } from '../map/legend.js';
import type { Marks, Pin } from '../map/overlay.js';
import { html } from '../ui/html.js';
import { firstNameOf } from '../ui/names.js';
import { Player } from '../ui/player.js';
import { rich } from '../ui/rich.js';
import { define, Job, View } from '../ui/view.js';
import '../map/map.js';
import { timeline } from './timeline.js';

const speed = () => 0.5;
const MEETING_COLOUR = '#d5dbef';

function story({ person, met, parent, kind }: Birth) {
  const names = { newcomer: firstNameOf(person.id), stranger: firstNameOf(met), friend: firstNameOf(parent) };
  return rich(kind === 'direct' ? 'births-direct' : 'births-introduced', names);
}

class BirthView extends View {
  static override properties = { run: { attribute: false } };
  declare run: Run;
  private readonly player = new Player(this);
  private readonly growth = new Job(this, () => [
    this.run.country.key,
    async (signal) => {
      const { engine } = this.session;
      const [births, founder] = await Promise.all([
        engine.ask(this.run, signal, 'births'),
        engine.ask(this.run, signal, 'contactList', 0, undefined),
      ]);
      return { births, people: [founder.person, ...births.map(({ person }) => person)] };
    },
  ]);

  private marks(births: Birth[], people: Person[]): Marks {
    const at = (id: number) => people[id]?.at ?? [0, 0];
    const latest = births.at(-1);
    const pin = ({ id, at }: Person): Pin => ({
      at,
      shape: id === births.length ? 'target' : 'dot',
      label: firstNameOf(id),
    });
    return {
      cityNotes: false,
      spokes: births.map(({ person, parent, kind }) => ({ from: person.at, to: at(parent), kind })),
      trails:
        latest?.kind === 'redirected'
          ? [{ points: [latest.person.at, at(latest.met)], colour: MEETING_COLOUR, dashed: true }]
          : [],
      pins: people
        .slice(0, births.length + 1)
        .reverse()
        .map(pin),
    };
  }

  override render() {
    const { births = [], people = [] } = this.growth.current ?? {};
    const born = births.slice(0, Math.floor(this.player.position));
    const latest = born.at(-1);
    const caption = latest ? story(latest) : rich('births-alone', { name: firstNameOf(0) });
    const reading = t('births.reading', { born: born.length, all: births.length });
    const box = people.length ? boxAround(placesOf(people.slice(0, Math.max(6, born.length + 1))), 1, 0.12) : undefined;
    return html`
      <sscn-map
        .run=${this.run}
        .layer=${{ name: 'cities', at: 0 }}
        .marks=${this.marks(born, people)}
        .cameraTarget=${{ box, reason: '' }}
        .hidesTies=${true}
        .keys=${latest?.kind === 'redirected' ? lineKey(t('births.met'), MEETING_COLOUR, [4, 4]) : ''}
      ></sscn-map>
      <div class="bar">
        <p class="caption" aria-live="polite">${caption}</p>
        ${timeline(this.player, { label: t('births'), reading, end: births.length, speed })}
      </div>
    `;
  }
}

define('sscn-births', BirthView);
