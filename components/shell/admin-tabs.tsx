'use client';

import { usePathname } from 'next/navigation';
import { Tabs } from '@/components/ui/tabs';
import { useSideNames } from '@/lib/client/side-names';
import { capitalise } from '@/lib/domain/side-names';

export function AdminTabs() {
  const names = useSideNames();
  // A round has tabs of its own, and a link back.
  if (usePathname().startsWith('/admin/rounds/')) return null;
  const items = [
    { href: '/admin', label: 'Rounds' },
    { href: '/admin/people', label: 'People' },
    { href: '/admin/projects', label: capitalise(names.project.plural) },
    { href: '/admin/import', label: 'Import' },
    { href: '/admin/mail', label: 'Mail' },
    { href: '/admin/audit', label: 'Audit log' },
    { href: '/admin/settings', label: 'Settings' },
  ];
  return <Tabs label="Admin" items={items} className="-mt-3 mb-6" />;
}
