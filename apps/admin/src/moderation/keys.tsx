import { Group, Kbd, Switch, Text } from '@mantine/core';
import { useLocalStorage, type UseStorageReturnValue, useWindowEvent } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { type Decision, DECISIONS } from './decisions.js';

/** Single keys get in the way of speech input, so they can be switched off. */
export const useKeysSwitch = (): UseStorageReturnValue<boolean> =>
  useLocalStorage({ key: 'pokebox-shortcuts', defaultValue: true, getInitialValueInEffect: false });

/** Single keys, except while typing or in a dialog. One that decides does not repeat when it is held down. */
export function useKeys(decide: (action: Decision) => void, others: Record<string, () => void> = {}): void {
  const [isOn] = useKeysSwitch();
  useWindowEvent('keydown', (event) => {
    const isTyping = (event.target as Element).matches(
      'input:not([type=checkbox], [type=radio]), textarea, select',
    );
    if (
      !isOn ||
      isTyping ||
      event.ctrlKey ||
      event.metaKey ||
      event.altKey ||
      document.querySelector('[role=dialog]')
    )
      return;
    const decision = event.repeat ? undefined : DECISIONS.find(({ key }) => key === event.key);
    const handle = decision ? (): void => decide(decision.action) : others[event.key];
    if (!handle) return;
    event.preventDefault();
    handle();
  });
}

const LEGEND = { j: 'next', k: 'previous', x: 'select', a: 'select all', o: 'open', t: 'trainer' };

export function KeyLegend(): ReactNode {
  const [isOn, setOn] = useKeysSwitch();
  return (
    <Group gap="sm" visibleFrom="sm" ml="auto">
      {isOn &&
        Object.entries(LEGEND).map(([key, meaning]) => (
          <Text key={key} size="xs" c="dimmed">
            <Kbd size="xs">{key}</Kbd> {meaning}
          </Text>
        ))}
      <Switch
        size="xs"
        label="Keys"
        checked={isOn}
        onChange={(event) => setOn(event.currentTarget.checked)}
      />
    </Group>
  );
}
