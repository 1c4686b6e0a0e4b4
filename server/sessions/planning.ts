import type { Logger } from 'pino';
import { t } from '#shared/language/message.ts';
import type { FoundPlan, PlanRequest } from '#shared/plans/request.ts';
import { Refusal, isLasting } from '#shared/refusal.ts';
import { isPlanDue, planRequestOf, planned } from './plans.ts';
import type { Session } from './sessions.ts';

export interface Solver {
  plan: (request: PlanRequest) => Promise<FoundPlan>;
  close: () => Promise<void>;
}

const FIRST_RETRY_MS = 1000;
const LAST_RETRY_MS = 60_000;

/**
 * Sees that every session which is due a plan gets one. The search runs outside the session's
 * queue, so people can vote and repaint meanwhile. Several servers may all search; the log takes
 * the first plan for each revision, and the others find that none is due any more.
 */
export class Planning {
  private readonly jobs = new Map<string, Promise<void>>();
  private isClosed = false;

  constructor(
    readonly solver: Solver,
    private readonly open: (code: string) => Promise<Session>,
    private readonly logger: Logger,
  ) {}

  /** To be called whenever a session has been loaded or has changed. */
  notice({ code, state }: Session): void {
    if (isPlanDue(state) && !this.jobs.has(code)) this.persist(code, FIRST_RETRY_MS);
  }

  /** Resolves once the plan for the present sketches and rules is stored. */
  complete(code: string): Promise<void> {
    const job = this.jobs.get(code) ?? this.work(code);
    this.jobs.set(code, job);
    return job;
  }

  close(): Promise<void> {
    this.isClosed = true;
    return this.solver.close();
  }

  private persist(code: string, waitMs: number): void {
    if (this.isClosed) return;
    this.complete(code).catch((error: unknown) => {
      if (this.isClosed || isLasting(error)) return;
      if (!(error instanceof Refusal)) this.logger.error({ err: error, code }, 'planning failed');
      setTimeout(() => {
        this.persist(code, Math.min(2 * waitMs, LAST_RETRY_MS));
      }, waitMs).unref();
    });
  }

  private async work(code: string): Promise<void> {
    try {
      for (;;) {
        const { state } = await this.open(code);
        if (!isPlanDue(state)) return;
        const { revision } = state;
        const found = await this.solver.plan(planRequestOf(state));
        if (this.isClosed)
          throw new Refusal('shutting_down', () =>
            t('The server is restarting. Try again in a moment.'),
          );
        // The session may have left memory during the search.
        const session = await this.open(code);
        await session.command((now) =>
          isPlanDue(now) && now.revision === revision ? [planned(now, found)] : [],
        );
      }
    } finally {
      this.jobs.delete(code);
    }
  }
}
