'use client';

import { useMemo, type ComponentProps } from 'react';
import { ComboBox } from '@/components/ui/combo-box';
import { useSideNames } from '@/lib/client/side-names';
import { useDistinctName } from '@/lib/client/use-distinct-name';
import type { NamedAgent } from '@/lib/domain/api/run-fields';
import { capitalise } from '@/lib/domain/side-names';
import type { Side } from '@/lib/matching/market/types';

interface AgentPickerProps extends Omit<ComponentProps<typeof ComboBox>, 'options'> {
  /** Undefined while they load. */
  agents: NamedAgent[] | undefined;
  /** One side, both sides of people, or everyone. */
  among?: Side | 'people';
}

export function AgentPicker({ agents, among, ...comboBox }: AgentPickerProps) {
  const names = useSideNames();
  const distinctName = useDistinctName();
  const options = useMemo(() => {
    const isMixed = among === undefined || among === 'people';
    return (agents ?? [])
      .filter(({ side }) => (among === 'people' ? side !== 'project' : side === (among ?? side)))
      .map(({ id, name, side }) => ({
        value: id,
        label: distinctName({ id, name }),
        description: isMixed ? capitalise(names[side].singular) : undefined,
      }));
  }, [agents, among, names, distinctName]);
  return (
    <ComboBox
      placeholder="Search by name"
      {...comboBox}
      options={options}
      disabled={!agents || comboBox.disabled}
    />
  );
}
