import { Unavailable } from '#http';

export function storageFailure(error: unknown): never {
  throw new Unavailable('The picture storage is unavailable or full.', error);
}
