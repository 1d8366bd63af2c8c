import { useSearchParams } from 'next/navigation';
import { useState } from 'react';

/** The two lists, then the balance and the pairs. */
export type Step = 0 | 1 | 2;
type View = Step | 'receipt';

const IN_ADDRESS: [View, string][] = [
  [0, '1'],
  [1, '2'],
  [2, '3'],
  ['receipt', 'done'],
];

/** The step is in the address, so that Back, Forward and a reload stay in the form. Changing it loads nothing. */
export function useStep(first: View): [View, (view: View) => void] {
  const [unnamed] = useState(first);
  const named = useSearchParams().get('step');
  const current = IN_ADDRESS.find(([, name]) => name === named)?.[0] ?? unnamed;
  function go(next: View) {
    if (next !== current) history.pushState(null, '', `?step=${new Map(IN_ADDRESS).get(next)}`);
  }
  return [current, go];
}
