import { Presets, SingleBar } from 'cli-progress';

export type ShowProgress = (done: number, total: number, step?: string) => void;

/** Draws on standard error; off a terminal, as a line every few seconds. */
export async function withProgressBar<T>(
  label: string,
  work: (show: ShowProgress) => Promise<T>,
): Promise<T> {
  const format = '{bar} {percentage}% | {value}/{total} | {step}';
  const bar = new SingleBar(
    { format, noTTYOutput: true, notTTYSchedule: 5000, linewrap: true },
    Presets.shades_classic,
  );
  let isDrawn = false;
  try {
    return await work((done, total, step = label) => {
      if (!isDrawn) bar.start(total, done, { step });
      isDrawn = true;
      bar.setTotal(total);
      bar.update(done, { step });
    });
  } finally {
    bar.stop();
  }
}
