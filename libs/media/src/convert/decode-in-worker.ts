import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { FieldProblem } from '#http';
import type { DecoderAnswer, Pixels } from './decoder.worker.js';
import { CONVERSION_SECONDS } from './limits.js';

/** A thread for each picture: WebAssembly gives its memory back only when its thread ends. */
export async function decodeInWorker(format: 'HEIC' | 'BMP', bytes: Buffer): Promise<Pixels> {
  const worker = new Worker(new URL('./decoder.worker.js', import.meta.url), {
    workerData: { format, bytes },
    // libheif prints its complaints, which would break up the JSON log.
    stdout: true,
    stderr: true,
  });
  try {
    const signal = AbortSignal.timeout(CONVERSION_SECONDS * 1000);
    const [answer] = (await once(worker, 'message', { signal })) as [DecoderAnswer];
    if ('excess' in answer) throw new FieldProblem(answer.excess);
    return answer;
  } finally {
    await worker.terminate();
  }
}
