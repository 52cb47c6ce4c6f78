const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Delays Ctrl-C and other termination signals until `work` has finished and cleaned up. Keep the work short. */
export async function uninterrupted<T>(work: () => Promise<T>): Promise<T> {
  let received: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals): void => void (received = signal);
  for (const signal of SIGNALS) process.on(signal, hold);
  try {
    return await work();
  } finally {
    for (const signal of SIGNALS) process.off(signal, hold);
    if (received) process.kill(process.pid, received);
  }
}
