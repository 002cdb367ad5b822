import { type KeyboardEvent, type ReactNode, useMemo, useRef } from 'react';
import { Box, type BoxActions } from './box.js';
import { BOX_COLUMNS, BOX_SIZE, type Slot } from './slot.js';
import type { Catches } from './use-catches.js';
import './boxes.css';

interface Props {
  slots: Slot[];
  shown: Set<Slot>;
  catches: Catches;
  notes: Map<Slot, string>;
  canEdit: boolean;
  /** Whether a click opens a slot, in place of catching it. */
  opensOnClick: boolean;
  onOpen: (slot: Slot) => void;
}

const STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -BOX_COLUMNS,
  ArrowDown: BOX_COLUMNS,
};

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const step = STEPS[event.key];
  if (!step || event.altKey) return;
  const tiles = [...event.currentTarget.querySelectorAll<HTMLElement>('.tile')];
  const index = tiles.indexOf(event.target as HTMLElement);
  if (index < 0) return;
  event.preventDefault();
  tiles[index + step]?.focus();
}

export function Boxes(props: Props): ReactNode {
  const { slots, shown, catches, notes, canEdit } = props;
  const boxes = useMemo(
    () =>
      Array.from({ length: Math.ceil(slots.length / BOX_SIZE) }, (_, box) => {
        const whole = slots.slice(box * BOX_SIZE, (box + 1) * BOX_SIZE);
        return { whole, some: whole.filter((slot) => shown.has(slot)) };
      }),
    [slots, shown],
  );
  // The actions never change, or every box would be redrawn. They find today's props here.
  const latest = useRef(props);
  latest.current = props;
  const actions = useMemo((): BoxActions => {
    let anchor: Slot | undefined;
    return {
      open: (slot) => latest.current.onOpen(slot),
      markAll: (some, caught) => latest.current.catches.set(some, caught),
      press(slot, { isRange }) {
        const { shown, catches, opensOnClick, onOpen } = latest.current;
        if (opensOnClick) return onOpen(slot);
        const inView = [...shown];
        const from = isRange && anchor && shown.has(anchor) && anchor !== slot ? anchor : undefined;
        const ends = [inView.indexOf(from ?? slot), inView.indexOf(slot)];
        // A range takes after the slot that it starts from.
        const caught = from ? catches.caught.has(from) : !catches.caught.has(slot);
        catches.set(inView.slice(Math.min(...ends), Math.max(...ends) + 1), caught);
        anchor = slot;
      },
    };
  }, []);

  return (
    <div className="boxes" onKeyDown={moveFocus}>
      {boxes.map(
        ({ whole, some }, index) =>
          some.length > 0 && (
            <Box
              key={index}
              number={index + 1}
              slots={some}
              marks={some.map((slot) => Number(catches.caught.has(slot))).join('')}
              count={whole.filter((slot) => catches.caught.has(slot)).length}
              size={whole.length}
              notes={notes}
              canEdit={canEdit}
              actions={actions}
            />
          ),
      )}
    </div>
  );
}
