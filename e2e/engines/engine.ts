import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { until } from '../../server/testing/client.ts';

export const PHONE = { width: 360, height: 740 };

/** One step of a pointer or a keyboard. WebDriver and WebDriver BiDi write it alike. */
export type Step =
  | { type: 'pointerMove'; x: number; y: number; duration?: number }
  | { type: 'pointerDown' | 'pointerUp'; button: 0 }
  | { type: 'keyDown' | 'keyUp'; value: string }
  | { type: 'pause'; duration: number };

export type InputSource = { id: string; actions: Step[] } & (
  { type: 'key' } | { type: 'pointer'; parameters: { pointerType: 'mouse' | 'touch' } }
);

/** A browser with one tab, as wide as a phone. */
export interface Engine {
  pointerType: 'mouse' | 'touch';
  open: (address: string) => Promise<unknown>;
  /** The expression must give a string. */
  evaluate: (expression: string) => Promise<string>;
  perform: (source: InputSource) => Promise<unknown>;
  /** The whole page, as a PNG in base 64. */
  screenshot: () => Promise<string>;
}

/** The programs behind an engine, which keep their files in one folder and are stopped together. */
export class Programs {
  private readonly running: ChildProcess[] = [];
  output = '';

  constructor(readonly home: string) {}

  start(program: string, args: string[], variables: Record<string, string> = {}): void {
    const child = spawn(program, args, {
      // A group of its own, so that what it starts can be stopped with it.
      detached: true,
      // With no locale set, the browsers speak American English.
      env: { PATH: process.env.PATH, HOME: this.home, TZ: 'UTC', ...variables },
    });
    child.on('error', (error) => (this.output += `${error.message}\n`));
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (chunk: Buffer) => (this.output += chunk.toString()));
    this.running.unshift(child);
  }

  /** Waits for the program that was started last to print something, and returns the first group. */
  async printed(pattern: RegExp): Promise<string> {
    return until(() => {
      if (this.running[0]?.exitCode !== null) throw new Error(`It did not start: ${this.output}`);
      return pattern.exec(this.output)?.[1];
    });
  }

  async stop(): Promise<void> {
    for (const child of this.running) {
      if (!child.pid || child.exitCode !== null || child.signalCode) continue;
      process.kill(-child.pid);
      await once(child, 'exit');
    }
  }
}
