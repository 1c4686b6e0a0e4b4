import { mkdirSync, writeFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { PHONE, type Engine, type Step } from './engine.ts';

/** A CSS selector, with words that the element's text or label must contain. */
type Target = string | [selector: string, words: string];

interface Point {
  x: number;
  y: number;
}

interface Sight extends Point {
  text: string;
  /** Whether a finger at its middle would land on it. */
  isFree: boolean;
}

/** Runs in the page. */
function look(target: Target, isScrolling: boolean): Sight | null {
  const [selector, words] = typeof target === 'string' ? [target, ''] : target;
  const textOf = (each: HTMLElement): string =>
    each.getAttribute('aria-valuetext') ?? each.getAttribute('aria-label') ?? each.innerText;
  const element = [...document.querySelectorAll<HTMLElement>(selector)].find(
    (each) => each.getClientRects().length > 0 && textOf(each).includes(words),
  );
  if (!element) return null;
  if (isScrolling) element.scrollIntoView({ block: 'center' });
  const { left, top, width, height } = element.getBoundingClientRect();
  const [x, y] = [Math.round(left + width / 2), Math.round(top + height / 2)];
  return { x, y, text: textOf(element), isFree: element.contains(document.elementFromPoint(x, y)) };
}

export const button = (words: string): Target => ['button:enabled, a', words];

/** A person at a browser. Scripts only look and scroll: all else is done by pointer and keys. */
export class Visitor {
  constructor(
    private readonly engine: Engine,
    private readonly browserName: string,
  ) {}

  async open(address: string): Promise<void> {
    await this.engine.open(address);
  }

  async read<Value>(expression: string): Promise<Value> {
    return JSON.parse(await this.engine.evaluate(`JSON.stringify(${expression})`)) as Value;
  }

  private look(target: Target, isScrolling = false): Promise<Sight | null> {
    return this.read(`(${look.toString()})(${JSON.stringify(target)}, ${isScrolling})`);
  }

  async textOf(target: Target): Promise<string | undefined> {
    return (await this.look(target))?.text;
  }

  async sees(words: string): Promise<void> {
    await expect.poll(() => this.textOf('body')).toContain(words);
  }

  /** Brings it into view, and waits until it is uncovered and keeps its place. */
  async find(target: Target): Promise<Point> {
    let place = { x: NaN, y: NaN };
    await expect(async () => {
      const before = place;
      await this.engine.evaluate(
        `document.fonts.ready.then(() => new Promise((done) => requestAnimationFrame(() => done(''))))`,
      );
      const sight = await this.look(target, true);
      if (!sight)
        throw new Error(`There is no ${target.toString()} in: ${await this.textOf('body')}`);
      place = { x: sight.x, y: sight.y };
      expect(sight, `${target.toString()} can be reached`).toMatchObject({
        ...before,
        isFree: true,
      });
    }).toPass({ intervals: [50], timeout: 60_000 });
    return place;
  }

  private async press(at: Point, steps: Step[]): Promise<void> {
    await this.engine.perform({
      type: 'pointer',
      id: 'pointer',
      parameters: { pointerType: this.engine.pointerType },
      actions: [
        { type: 'pointerMove', ...at },
        { type: 'pointerDown', button: 0 },
        ...steps,
        { type: 'pointerUp', button: 0 },
      ],
    });
  }

  async tap(target: Target): Promise<void> {
    await this.press(await this.find(target), []);
  }

  /** Drags to another element, or by so many pixels. */
  async drag(target: Target, end: Target | Point): Promise<void> {
    const from = await this.find(target);
    const isOffset = typeof end === 'object' && 'x' in end;
    const to = isOffset ? { x: from.x + end.x, y: from.y + end.y } : await this.look(end);
    if (!to) throw new Error(`There is no ${JSON.stringify(end)} to drag to`);
    await this.press(from, [
      // Sideways first, since a finger that sets off up or down scrolls the canvas.
      { type: 'pointerMove', x: to.x, y: from.y, duration: 100 },
      { type: 'pointerMove', x: to.x, y: to.y, duration: 100 },
      { type: 'pause', duration: 150 },
    ]);
  }

  async type(text: string): Promise<void> {
    const actions = text.split('').flatMap((value): Step[] => [
      { type: 'keyDown', value },
      { type: 'keyUp', value },
    ]);
    await this.engine.perform({ type: 'key', id: 'keyboard', actions });
  }

  /** Checks that the screen fits a phone. With SCREENSHOTS set to a folder, it saves a picture there. */
  async inspect(screen: string): Promise<void> {
    const widths = await this.read('[innerWidth, document.documentElement.scrollWidth]');
    expect.soft(widths, `width of ${screen}`).toEqual([PHONE.width, PHONE.width]);
    const folder = process.env.SCREENSHOTS;
    if (!folder) return;
    mkdirSync(folder, { recursive: true });
    await this.engine.evaluate(`String(scrollTo(0, 0))`);
    const picture = await this.engine.screenshot();
    writeFileSync(`${folder}/${this.browserName}-${screen}.png`, picture, 'base64');
  }
}
