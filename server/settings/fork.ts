import { fork, type ChildProcess } from 'node:child_process';
import { constants, getPriority, setPriority } from 'node:os';
import { packagePath } from './paths.ts';

/** The programs that the server starts for heavy work, by their names in the bundle. */
export const WORKERS = {
  planner: 'server/planner/worker.ts',
  picture: 'server/sessions/picture-worker.ts',
};

const NICENESS = 5;

function lowerPriority(id: number): void {
  try {
    setPriority(id, Math.min(getPriority() + NICENESS, constants.priority.PRIORITY_LOW));
  } catch {
    // Some sandboxes forbid it, and the worker then runs at the server's own priority.
  }
}

export function forkWorker(name: keyof typeof WORKERS, nodeFlags: string[] = []): ChildProcess {
  const isSource = import.meta.url.endsWith('.ts');
  const child = fork(packagePath(isSource ? WORKERS[name] : `dist/server/${name}.js`), {
    cwd: packagePath(''),
    execArgv: isSource ? [...nodeFlags, '--import', 'tsx'] : nodeFlags,
    stdio: ['pipe', 'ignore', 'pipe', 'ipc'],
    serialization: 'advanced',
  });
  if (child.pid !== undefined) lowerPriority(child.pid);
  return child;
}
