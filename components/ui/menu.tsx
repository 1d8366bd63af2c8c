'use client';

import clsx from 'clsx';
import { ChevronDown, Ellipsis } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Menu as AriaMenu, MenuItem, MenuTrigger, Popover } from 'react-aria-components';
import { buttonClasses, type ButtonLook } from './button-classes';

export interface MenuEntry {
  label: string;
  icon?: ReactNode;
  onSelect?: () => void;
  href?: string;
  download?: boolean | string;
  danger?: boolean;
  disabled?: boolean;
}

interface MenuProps extends ButtonLook {
  /** The button's accessible name; it should include any text in `trigger`. */
  label: string;
  /** What the button shows. Three dots by default. */
  trigger?: ReactNode;
  items: readonly MenuEntry[];
}

export function Menu({ label, trigger, items, ...look }: MenuProps) {
  return (
    <MenuTrigger>
      <Button
        aria-label={label}
        className={trigger ? buttonClasses(look) : buttonClasses({ variant: 'ghost', ...look }, 'square')}
      >
        {trigger}
        {trigger ? <ChevronDown className="text-muted" /> : <Ellipsis />}
      </Button>
      <Popover placement="bottom end" offset={4} className="popover max-w-80 min-w-48 overflow-auto">
        <AriaMenu className="p-1 outline-none">
          {items.map((item) => (
            <MenuItem
              key={item.label}
              textValue={item.label}
              onAction={item.onSelect}
              isDisabled={item.disabled}
              {...(item.href && { href: item.href, download: item.download })}
              className={clsx(
                'popover-item [&_svg]:size-4 [&_svg]:shrink-0',
                item.danger ? 'text-danger' : '[&_svg]:text-muted',
              )}
            >
              {item.icon}
              {item.label}
            </MenuItem>
          ))}
        </AriaMenu>
      </Popover>
    </MenuTrigger>
  );
}
