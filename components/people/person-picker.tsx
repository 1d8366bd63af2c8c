'use client';

import { useMemo } from 'react';
import { LoadingComboBox } from '@/components/ui/loading-combo-box';
import { useAllPages } from '@/lib/client/use-all-pages';
import { useDistinctName } from '@/lib/client/use-distinct-name';
import { listPeopleOp } from '@/lib/domain/api/people';

interface PersonPickerProps {
  label: string;
  name?: string;
  hint?: string;
  value: string | null;
  onChange: (personId: string | null) => void;
}

export function PersonPicker(props: PersonPickerProps) {
  const { data, error } = useAllPages(listPeopleOp, { active: true });
  const distinctName = useDistinctName();
  const options = useMemo(
    () =>
      data?.map(({ id, name, email }) => ({
        value: id,
        label: distinctName({ id, name }),
        description: email ?? undefined,
      })),
    [data, distinctName],
  );
  return <LoadingComboBox {...props} options={options} error={error?.message} placeholder="Search by name" />;
}
