'use client';

import { useContext } from 'react';
import { RefusalContext } from './form-refusal';

/** What a form's refusal says about a list as a whole, which no one control stands for. */
export function GroupError({ name }: { name: string }) {
  const problem = useContext(RefusalContext).error?.fields?.find(({ path }) => path === name);
  if (!problem) return null;
  return (
    <p role="alert" data-invalid tabIndex={-1} className="mt-1.5 text-[0.8125rem] font-medium text-danger">
      {problem.message}
    </p>
  );
}
