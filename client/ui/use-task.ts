import { useRef, useState } from 'react';
import { messageOf } from '#shared/refusal.ts';

export interface Task {
  isBusy: boolean;
  error?: string;
  /** Ignored while another job is running, which absorbs a double tap. */
  run: (job: () => unknown) => void;
}

export function useTask(): Task {
  const isRunning = useRef(false);
  const [state, setState] = useState<Omit<Task, 'run'>>({ isBusy: false });
  const run = (job: () => unknown): void => {
    if (isRunning.current) return;
    isRunning.current = true;
    setState({ isBusy: true });
    void Promise.resolve()
      .then(job)
      .then(() => undefined, messageOf)
      .then((error) => {
        isRunning.current = false;
        setState({ isBusy: false, error });
      });
  };
  return { ...state, run };
}
