import type { FoundPlan } from '#shared/plans/request.ts';
import { messageOf } from '#shared/refusal.ts';
import { forkWorker } from '../settings/fork.ts';
import type { Job } from './search.ts';
import type { Report } from './worker.ts';

/** WebAssembly never gives memory back, so a worker that holds more than this is replaced. */
const MOST_MEMORY_BYTES = 250_000_000;
const LONGEST_COMPLAINT = 2000;

export interface Outcome {
  /** The last plan that the worker reported. */
  plan?: FoundPlan;
  /** Why it did not finish. */
  fault?: string;
}

/** A process and not a thread, so that it can yield to the server, and crash without it. */
export class WorkerProcess {
  private readonly child = forkWorker('planner');
  /** Resolves with the cause, once the process has gone. */
  private readonly ended: Promise<string>;
  private onEnd?: (cause: string) => void;
  isUsable = true;

  constructor() {
    const { child } = this;
    let complaint = '';
    child.stderr?.on('data', (text: Buffer) => {
      complaint = (complaint + text.toString()).slice(-LONGEST_COMPLAINT);
    });
    this.ended = new Promise((resolve) => {
      const end = (cause: string): void => {
        this.isUsable = false;
        this.onEnd?.(cause);
        resolve(cause);
      };
      child.on('error', (error) => end(messageOf(error)));
      child.on('close', (code, signal) => end(`It ended with ${signal ?? code}. ${complaint}`));
    });
  }

  get id(): number | undefined {
    return this.child.pid;
  }

  /** Takes one job at a time, and never rejects. */
  run(job: Job, patienceMs: number): Promise<Outcome> {
    return new Promise((resolve) => {
      let plan: FoundPlan | undefined;
      const finish = (fault?: string): void => {
        clearTimeout(watchdog);
        this.child.off('message', onReport);
        this.onEnd = undefined;
        resolve({ plan, fault });
        if (fault !== undefined) void this.stop();
      };
      const onReport = (report: Report): void => {
        if ('plan' in report) {
          plan = report.plan;
          return;
        }
        if (report.memoryBytes > MOST_MEMORY_BYTES) void this.stop();
        finish();
      };
      const watchdog = setTimeout(() => finish(`It took over ${patienceMs} ms.`), patienceMs);
      this.onEnd = finish;
      this.child.on('message', onReport);
      if (this.child.connected) this.child.send(job);
    });
  }

  async stop(): Promise<void> {
    this.isUsable = false;
    this.child.kill('SIGKILL');
    await this.ended;
  }
}
