import { once } from 'node:events';
import { Worker } from 'node:worker_threads';

interface WorkerLimits {
  seconds: number;
  heapMegabytes?: number;
}

/** Runs a script in a thread of its own and returns its one message. Its memory goes when the thread ends. */
export async function runInWorker<Answer>(
  script: URL,
  input: unknown,
  limits: WorkerLimits,
): Promise<Answer> {
  const worker = new Worker(script, {
    workerData: input,
    resourceLimits: limits.heapMegabytes ? { maxOldGenerationSizeMb: limits.heapMegabytes } : {},
    // Whatever a library prints would break up the JSON log.
    stdout: true,
    stderr: true,
  });
  try {
    const [answer] = (await once(worker, 'message', {
      signal: AbortSignal.timeout(limits.seconds * 1000),
    })) as [Answer];
    return answer;
  } finally {
    await worker.terminate();
  }
}
