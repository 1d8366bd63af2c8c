'use client';

import clsx from 'clsx';
import { KeyRound, LogOut, UserRound } from 'lucide-react';
import { signOut as endSession } from 'next-auth/react';
import { usePathname } from 'next/navigation';
import { Link } from '@/components/ui/link';
import { useSignOut } from '@/components/account/use-sign-out';
import { Avatar } from '@/components/ui/avatar';
import { Logo } from '@/components/ui/logo';
import { Menu } from '@/components/ui/menu';
import { hasAccess, type Access, type Actor } from '@/lib/domain/actor';

const SECTIONS: { href: string; label: string; access: Access }[] = [
  { href: '/', label: 'Home', access: 'signed-in' },
  { href: '/history', label: 'Past rounds', access: 'manager' },
  { href: '/admin', label: 'Admin', access: 'admin' },
];

export function AppHeader({ me, organisation }: { me: Actor & { name: string }; organisation: string }) {
  const pathname = usePathname();
  const { signOut, warning } = useSignOut(me.id, () => endSession({ redirect: false }));
  const sections = SECTIONS.filter((section) => hasAccess(me, section.access));
  const current = sections.find(({ href }) => `${pathname}/`.startsWith(`${href}/`));
  return (
    <header className="border-b bg-surface print:hidden">
      <div className="mx-auto flex h-14 max-w-6xl items-center gap-1 px-4 sm:gap-5 sm:px-6 [header:has(+main>[data-wide])>&]:max-w-none">
        <Link href="/" aria-label="Tercet" className="flex min-h-10 shrink-0 items-center rounded-md pr-1">
          <Logo markOnly className="sm:hidden" />
          <Logo className="max-sm:hidden" />
        </Link>
        <nav aria-label="Main" className="flex sm:gap-1">
          {sections.map(({ href, label }) => (
            <Link
              key={href}
              href={href}
              aria-current={href === current?.href ? 'true' : undefined}
              className={clsx(
                'rounded-md px-2 py-2 text-sm font-medium whitespace-nowrap sm:px-3',
                href === current?.href ? 'bg-subtle text-ink' : 'text-muted hover:text-ink',
              )}
            >
              {label}
            </Link>
          ))}
        </nav>
        <span className="ml-auto min-w-0 truncate text-sm text-muted max-md:hidden">{organisation}</span>
        <div className="shrink-0 max-md:ml-auto max-sm:-mr-3">
          <Menu
            label={`Your account: ${me.name}`}
            variant="ghost"
            trigger={
              <>
                <Avatar name={me.name} size="sm" />
                <span className="max-w-40 truncate max-sm:hidden">{me.name}</span>
              </>
            }
            items={[
              { label: 'Profile', icon: <UserRound />, href: '/profile' },
              { label: 'Account', icon: <KeyRound />, href: '/account' },
              { label: 'Sign out', icon: <LogOut />, onSelect: signOut },
            ]}
          />
        </div>
      </div>
      {warning}
    </header>
  );
}
