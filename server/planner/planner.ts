import { setImmediate } from 'node:timers/promises';
import { t } from '#shared/language/message.ts';
import type { FoundPlan, PlanRequest } from '#shared/plans/request.ts';
import { Refusal, messageOf } from '#shared/refusal.ts';
import { Best } from './best.ts';
import { problemOf } from './problem.ts';
import { quickSearch } from './quick.ts';
import { WorkerProcess, type Outcome } from './worker-process.ts';

export interface PlannerOptions {
  /** How many requests may wait. */
  queueLimit?: number;
  /** How long an idle worker stays. */
  idleMs?: number;
  /** How long a worker may take over one plan before it is killed. */
  patienceMs?: number;
  /** The solver's time for one plan, in place of one that suits its size. */
  solverMs?: number;
  /** Told why a worker failed. The request is answered all the same. */
  onFault?: (fault: string) => void;
}

/** With this many waiting, each gets half the usual effort. */
const CROWD = 4;

/** Plans one request at a time, in a worker that exists only while there is work. */
export class Planner {
  private worker?: WorkerProcess;
  private idleTimer?: NodeJS.Timeout;
  private queue: Promise<unknown> = Promise.resolve();
  private unanswered = 0;
  private isClosed = false;

  constructor(private readonly options: PlannerOptions = {}) {}

  /** The worker's process id, while there is one. */
  get workerId(): number | undefined {
    return this.worker?.isUsable ? this.worker.id : undefined;
  }

  /** Rejects with a passing refusal when too many wait, or when the planner closes first. */
  async plan(request: PlanRequest): Promise<FoundPlan> {
    const { queueLimit = 256, idleMs = 20_000 } = this.options;
    if (this.unanswered >= queueLimit)
      throw new Refusal('rate_limited', () =>
        t('Many plans are being made. Try again in a moment.'),
      );
    clearTimeout(this.idleTimer);
    this.unanswered++;
    const answer = this.queue.then(() => this.answer(request));
    this.queue = answer.catch(() => undefined);
    try {
      return await answer;
    } finally {
      if (--this.unanswered === 0)
        this.idleTimer = setTimeout(() => void this.worker?.stop(), idleMs).unref();
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.worker?.stop();
    await this.queue;
    clearTimeout(this.idleTimer);
  }

  private async answer(request: PlanRequest): Promise<FoundPlan> {
    this.refuseIfClosed();
    const effort = CROWD / (CROWD + this.unanswered - 1);
    const { plan, fault } = await this.askWorker(request, effort);
    this.refuseIfClosed();
    if (fault !== undefined) this.options.onFault?.(fault);
    return plan ?? this.planWithoutWorker(request);
  }

  private async askWorker(request: PlanRequest, effort: number): Promise<Outcome> {
    const { solverMs, patienceMs = 30_000 } = this.options;
    try {
      if (!this.worker?.isUsable) this.worker = new WorkerProcess();
      return await this.worker.run({ request, effort, solverMs }, patienceMs);
    } catch (error) {
      return { fault: messageOf(error) };
    }
  }

  /** The quick method alone, in slices so short that nobody else waits for it. */
  private async planWithoutWorker(request: PlanRequest): Promise<FoundPlan> {
    const best = new Best(problemOf(request), request.incumbents);
    const search = quickSearch(best, 1);
    while (!search.next().done) {
      await setImmediate();
      this.refuseIfClosed();
    }
    return { stretches: best.proposal(), isEnvyUnavoidable: false };
  }

  private refuseIfClosed(): void {
    if (this.isClosed)
      throw new Refusal('shutting_down', () => t('The server is stopping. Try again in a moment.'));
  }
}
