'use client';

import { useMemo } from 'react';
import { LoadingComboBox } from '@/components/ui/loading-combo-box';
import type { FieldProps } from '@/components/ui/field';
import { useAllPages } from '@/lib/client/use-all-pages';
import { useDistinctName } from '@/lib/client/use-distinct-name';
import { listProjectsOp } from '@/lib/domain/api/projects';

interface ProjectPickerProps extends FieldProps {
  value: string | null;
  onChange: (projectId: string | null) => void;
}

export function ProjectPicker(props: ProjectPickerProps) {
  const { data, error } = useAllPages(listProjectsOp, {});
  const distinctName = useDistinctName();
  const options = useMemo(
    () =>
      data?.map((project) => ({
        value: project.id,
        label: distinctName(project) + (project.active ? '' : ' (archived)'),
      })),
    [data, distinctName],
  );
  return <LoadingComboBox {...props} options={options} error={error?.message} />;
}
