import { FieldProblem } from '#http';
import { runInWorker } from '#tasks';
import type { DecoderAnswer, Pixels } from './decoder.worker.js';
import { CONVERSION_SECONDS } from './limits.js';

const DECODER = new URL('./decoder.worker.js', import.meta.url);

export async function decodeInWorker(format: 'HEIC', bytes: Buffer): Promise<Pixels> {
  const answer = await runInWorker<DecoderAnswer>(
    DECODER,
    { format, bytes },
    { seconds: CONVERSION_SECONDS },
  );
  if ('excess' in answer) throw new FieldProblem(answer.excess);
  return answer;
}
