import { useState } from 'react';

export interface Draft<Fields> {
  fields: Fields;
  wasRestored: boolean;
  set: (changes: Partial<Fields>) => void;
  discard: () => void;
}

/** Form fields that outlive a reload or a visit to another page, for as long as the tab is open. */
export function useDraft<Fields extends object>(name: string, saved: Fields): Draft<Fields> {
  const key = `pokebox draft ${name}`;
  const [changes, setChanges] = useState(
    () => JSON.parse(sessionStorage.getItem(key) ?? 'null') as Partial<Fields> | null,
  );
  const [wasRestored, setWasRestored] = useState(changes !== null);
  return {
    fields: { ...saved, ...changes },
    wasRestored,
    set: (more) => {
      sessionStorage.setItem(key, JSON.stringify({ ...changes, ...more }));
      setChanges({ ...changes, ...more });
    },
    discard: () => {
      sessionStorage.removeItem(key);
      setChanges(null);
      setWasRestored(false);
    },
  };
}
