'use client';

import type { ReactNode } from 'react';
import { SideNamesContext } from '@/lib/client/side-names';
import type { SideNames } from '@/lib/domain/side-names';

export function SideNamesProvider({ names, children }: { names: SideNames; children: ReactNode }) {
  return <SideNamesContext value={names}>{children}</SideNamesContext>;
}
