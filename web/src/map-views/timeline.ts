import { t } from '../language/words.js';
import { enteredValue } from '../ui/events.js';
import { html } from '../ui/html.js';
import { iconButton } from '../ui/icons.js';
import type { Player } from '../ui/player.js';

export interface Timeline {
  label: string;
  /** The position, as a screen reader should say it. */
  reading: string;
  end: number;
  speed: (position: number) => number;
  /** Called when the reader steps or scrubs, and with `false` when they press play. */
  onStep?: (stepping: boolean) => void;
}

/** Play, pause, step and scrub. */
export function timeline(player: Player, { label, reading, end, speed, onStep }: Timeline) {
  const { position, playing } = player;
  const seek = (to: number) => {
    onStep?.(true);
    player.seek(to);
  };
  const toggle = () => {
    onStep?.(playing);
    if (playing) player.pause();
    else player.play(end, speed);
  };
  return html`
    <div class="timeline">
      ${iconButton(playing ? 'pause' : 'play', playing ? t('timeline-pause') : t('timeline-play'), toggle, end === 0)}
      ${iconButton('back', t('timeline-back'), () => seek(Math.ceil(position) - 1), position <= 0)}
      <input
        type="range"
        aria-label=${label}
        aria-valuetext=${reading}
        min="0"
        max=${end}
        .value=${String(Math.floor(position))}
        @input=${(event: Event) => seek(Number(enteredValue(event)))}
      />
      ${iconButton('on', t('timeline-on'), () => seek(Math.floor(position) + 1), position >= end)}
    </div>
  `;
}
