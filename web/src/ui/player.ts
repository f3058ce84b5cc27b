// A position on a timeline that can be played, paused and set.
import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { prefersReducedMotion } from './motion.js';

export class Player implements ReactiveController {
  position = 0;
  playing = false;
  private frame = 0;

  constructor(private readonly host: ReactiveControllerHost) {
    host.addController(this);
  }

  /** Plays on to `end`, or from the start if it is there already. `speed` is in positions a second. */
  play(end: number, speed: (position: number) => number, waitSeconds = 0): void {
    this.seek(this.position >= end ? 0 : this.position);
    this.playing = true;
    let before: number | undefined;
    const advance = (now: number) => {
      // A hidden tab gets no frames, and should not jump ahead when it comes back.
      const seconds = Math.min(now - (before ?? now), 200) / 1000;
      before = now;
      waitSeconds -= seconds;
      if (waitSeconds > 0) {
        this.frame = requestAnimationFrame(advance);
        return;
      }
      this.position = Math.min(end, this.position + seconds * speed(this.position));
      this.playing = this.position < end;
      if (this.playing) this.frame = requestAnimationFrame(advance);
      this.host.requestUpdate();
    };
    this.frame = requestAnimationFrame(advance);
  }

  /** Plays without being asked. Those who prefer no motion see `still` instead. */
  autoplay(end: number, speed: (position: number) => number, { from = 0, still = end, waitSeconds = 0 } = {}): void {
    this.seek(prefersReducedMotion() ? still : from);
    if (!prefersReducedMotion()) this.play(end, speed, waitSeconds);
  }

  seek(position: number): void {
    cancelAnimationFrame(this.frame);
    this.position = position;
    this.playing = false;
    this.host.requestUpdate();
  }

  pause(): void {
    this.seek(this.position);
  }

  hostDisconnected(): void {
    this.pause();
  }
}
