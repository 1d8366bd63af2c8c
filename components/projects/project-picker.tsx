'use client';

import { useMemo } from 'react';
import { LoadingComboBox } from '@/components/ui/loading-combo-box';
import type { FieldProps } from '@/components/ui/field';
import { useAllPages } from '@/lib/client/use-all-pages';
import { listProjectsOp } from '@/lib/domain/api/projects';

interface ProjectPickerProps extends FieldProps {
  value: string | null;
  onChange: (projectId: string | null) => void;
}

export function ProjectPicker(props: ProjectPickerProps) {
  const { data, error } = useAllPages(listProjectsOp, {});
  const options = useMemo(
    () => data?.map(({ id, name, active }) => ({ value: id, label: active ? name : `${name} (archived)` })),
    [data],
  );
  return <LoadingComboBox {...props} options={options} error={error?.message} />;
}
