'use client';

import { CalendarClock } from 'lucide-react';
import { ProfileCard } from '@/components/profile/profile-card';
import { ButtonLink } from '@/components/ui/button-link';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { RowList } from '@/components/ui/list-row';
import { PageHeader } from '@/components/ui/page-header';
import { TextLink } from '@/components/ui/text-link';
import type { Profile } from '@/lib/domain/api/profile';
import type { MyRound } from '@/lib/domain/api/results';
import { preferencesPath, resultPath } from '@/lib/domain/staff-paths';
import { LinkRow } from './link-row';
import { OpenRound } from './open-round';
import { ResultList } from './result-list';
import { usePartName } from './use-part-name';

interface HomeProps {
  personId: string;
  profile: Profile;
  isAdmin: boolean;
  /** Newest first. */
  parts: MyRound[];
  /** They have a result in an archived round. */
  hasArchive: boolean;
}

const deadlineOf = ({ round }: MyRound) => (round.closesAt ? Date.parse(round.closesAt) : Number.MAX_VALUE);

function headline(next: MyRound | undefined, newest: MyRound | undefined, hasOpen: boolean): string {
  if (next?.status === 'silent') return 'Tell us what you would like. It takes about three minutes.';
  if (next?.isShort || next?.isRebalanced) return 'Your answer counts, but it needs another look.';
  if (next) return 'What you have saved already counts. Check it over, and say when you are done.';
  if (hasOpen || newest?.phase === 'waiting')
    return 'Nothing to do for now. The outcome will show here once it is published.';
  if (newest?.isTakenOut) return 'HR has amended your latest round.';
  return newest ? 'Your latest result is here.' : 'Nothing needs your answer at the moment.';
}

export function Home({ personId, profile, isAdmin, parts, hasArchive }: HomeProps) {
  const nameOf = usePartName();
  const inPhase = (phase: MyRound['phase']) => parts.filter((part) => part.phase === phase);
  const open = inPhase('open').sort((one, other) => deadlineOf(one) - deadlineOf(other));
  const next =
    open.find(({ status }) => status === 'silent') ??
    open.find(({ status, isShort, isRebalanced }) => status === 'saved' || isShort || isRebalanced);
  const [waiting, published] = [inPhase('waiting'), inPhase('published')];
  const newest = parts.at(0);
  const isResultNext = open.length === 0 && newest?.phase === 'published' && !newest.isTakenOut;

  return (
    <>
      <PageHeader
        title={`Hello, ${profile.name}`}
        description={headline(next, newest, open.length > 0)}
        actions={
          isResultNext && (
            <ButtonLink variant="primary" href={resultPath(newest.round.id, newest.agent.id)}>
              See your result
            </ButtonLink>
          )
        }
      />
      <div className="grid grid-cols-1 items-start gap-6 lg:grid-cols-[2fr_1fr]">
        <div className="space-y-6">
          {[...new Set(open.map(({ round }) => round.id))].map((roundId) => (
            <OpenRound
              key={roundId}
              parts={open.filter(({ round }) => round.id === roundId)}
              personId={personId}
              next={next}
            />
          ))}
          {isAdmin && !next && (
            <Card
              title="Run the rounds"
              description="Rounds, people and settings are in the admin area."
              actions={
                <ButtonLink href="/admin" variant={isResultNext ? 'secondary' : 'primary'}>
                  Go to admin
                </ButtonLink>
              }
            />
          )}
          {parts.length === 0 && !isAdmin && (
            <Card>
              <EmptyState
                icon={<CalendarClock />}
                title="No round is open for you"
                description="When one opens, it will show here."
              />
            </Card>
          )}
          {waiting.length > 0 && (
            <Card
              flush
              title="Closed, and being worked out"
              description="Your result will show here once HR publishes it."
            >
              <RowList label="Closed rounds">
                {waiting.map((part) => (
                  <LinkRow
                    key={`${part.round.id} ${part.agent.id}`}
                    href={preferencesPath(part.round.id, part.agent.id)}
                    title={part.round.name}
                    detail={`${nameOf(part.agent)} · ${part.status === 'silent' ? 'No preferences given' : 'Your answers are in'}`}
                  />
                ))}
              </RowList>
            </Card>
          )}
          {published.length > 0 && <ResultList title="Your results" parts={published} />}
          {hasArchive && (
            <p className="text-sm">
              <TextLink href="/archive">Earlier results</TextLink>
            </p>
          )}
        </div>
        <Card
          title="Your profile"
          description={
            profile.about || profile.skills.length > 0
              ? 'Others see this while ranking.'
              : 'Add your skills and a few lines, so that others know you when they rank.'
          }
        >
          <ProfileCard profile={profile} tone="accent" />
          <ButtonLink href="/profile" size="sm" className="mt-4">
            Edit profile
          </ButtonLink>
        </Card>
      </div>
    </>
  );
}
