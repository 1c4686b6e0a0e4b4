import { setImmediate, setTimeout } from 'node:timers/promises';

/** A request takes up to a dozen turns of the event loop, and waits for a slice in each. */
export const SLICE_MS = 1;
const LONG_STEP_MS = 20;
const CALM_TURNS = 10;
const LONGEST_REST_MS = 500;

/**
 * Goes between long steps that cannot be sliced, so that nobody waits for more than one. It lasts
 * for the turns of a request, and starts again if somebody else's long step falls into it.
 */
export async function rest(): Promise<void> {
  const end = performance.now() + LONGEST_REST_MS;
  let calmTurns = 0;
  while (calmTurns < CALM_TURNS && performance.now() < end) {
    const before = performance.now();
    await setTimeout(1);
    calmTurns = performance.now() - before < LONG_STEP_MS ? calmTurns + 1 : 0;
  }
}

/** Goes through a long job, and stops now and then so that everybody else is served. */
export async function* paced<T>(items: Iterable<T>): AsyncGenerator<T> {
  let sliceEnd = performance.now() + SLICE_MS;
  for (const each of items) {
    yield each;
    const overrun = performance.now() - sliceEnd;
    if (overrun < 0) continue;
    await (overrun > LONG_STEP_MS ? rest() : setImmediate());
    sliceEnd = performance.now() + SLICE_MS;
  }
}

/** Handles what is added at once while that is quick, and in slices once there is a backlog. */
export class Backlog<T> {
  private readonly waiting = new Set<T>();
  private isWorking = false;

  constructor(private readonly handle: (each: T) => void) {}

  /** Whatever is waiting already keeps its place, and is handled once. */
  add(items: Iterable<T>): void {
    for (const each of items) this.waiting.add(each);
    if (!this.isWorking) this.work();
  }

  private work(): void {
    const sliceEnd = performance.now() + SLICE_MS;
    this.isWorking = true;
    try {
      for (const each of this.waiting) {
        this.waiting.delete(each);
        this.handle(each);
        if (performance.now() >= sliceEnd) break;
      }
    } finally {
      this.isWorking = this.waiting.size > 0;
      if (this.isWorking)
        globalThis.setImmediate(() => {
          this.work();
        });
    }
  }
}
