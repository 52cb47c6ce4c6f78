export class TimeLimitError extends Error {}

/** Rejects when some work has taken too long. A page that is in an endless loop would never say so itself. */
export function inTime<T>(work: Promise<T>, seconds: number, subject: string): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => reject(new TimeLimitError(`${subject} did not finish in ${seconds} s.`)),
      seconds * 1000,
    );
    void work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
