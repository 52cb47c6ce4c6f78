const STEPS = 10;

/** Gives a function to call as each of `total` things is done. It tells of each tenth of the way. */
export function progressTo(total: number, tell: (line: string) => void): () => void {
  let done = 0;
  const stepAt = (count: number): number => Math.floor((count * STEPS) / total);
  return () => {
    done += 1;
    if (stepAt(done) > stepAt(done - 1)) tell(`  ${done} of ${total}`);
  };
}
