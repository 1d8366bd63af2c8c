'use client';

import { useState, type ReactNode } from 'react';
import { Avatar } from '@/components/ui/avatar';
import { Badge } from '@/components/ui/badge';
import type { Tone } from '@/components/ui/tone';
import type { Profile } from '@/lib/domain/api/profile';
import { labelOf } from '@/lib/domain/namesakes';

const SHORT_ABOUT = 140;
const FEW_SKILLS = 5;

interface ProfileCardProps {
  profile: Profile & { detail?: string };
  tone: Tone;
  badges?: ReactNode;
  action?: ReactNode;
  /** Goes between the name and the rest. */
  children?: ReactNode;
}

/** A person or a project, as others see it while ranking. */
export function ProfileCard({
  profile: { name, detail, title, about, skills },
  tone,
  badges,
  action,
  children,
}: ProfileCardProps) {
  const [isWhole, setWhole] = useState(false);
  const isLong = about.length > SHORT_ABOUT || skills.length > FEW_SKILLS;
  return (
    <div className="space-y-1.5 wrap-anywhere">
      <div className="flex items-center gap-3">
        <Avatar name={name} tone={tone} />
        <div className="min-w-0 flex-1">
          <p className="flex flex-wrap items-center gap-x-2 leading-5 font-medium">
            <bdi>{detail === title ? name : labelOf({ name, detail })}</bdi> {badges}
          </p>
          {title && (
            <p className="text-[0.8125rem]/5 text-muted">
              <bdi>{title}</bdi>
            </p>
          )}
        </div>
        {action}
      </div>
      <div className="empty:hidden sm:pl-12">{children}</div>
      {about && (
        <p dir="auto" className={isWhole ? 'text-sm whitespace-pre-line sm:ml-12' : 'text-sm sm:ml-12'}>
          {isWhole || about.length <= SHORT_ABOUT
            ? about
            : `${about.slice(0, SHORT_ABOUT).replace(/\s+\S*$/, '')}…`}
        </p>
      )}
      {(skills.length > 0 || isLong) && (
        <div className="flex flex-wrap items-center gap-1 sm:pl-12">
          {skills.slice(0, isWhole ? undefined : FEW_SKILLS).map((skill, index) => (
            <Badge key={index} dir="auto">
              {skill}
            </Badge>
          ))}
          {isLong && (
            <button
              type="button"
              aria-expanded={isWhole}
              onClick={() => setWhole(!isWhole)}
              className="min-h-6 rounded-md px-1.5 text-xs font-medium text-accent"
            >
              {isWhole ? 'Less' : 'More'}
              <span className="sr-only"> about {name}</span>
            </button>
          )}
        </div>
      )}
    </div>
  );
}
