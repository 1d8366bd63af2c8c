'use client';

import { Ban, Star } from 'lucide-react';
import { useState } from 'react';
import { Score } from '@/components/runs/score';
import { Button } from '@/components/ui/button';
import { Pagination } from '@/components/ui/pagination';
import { slicePage } from '@/lib/domain/api/paging';
import { percent } from '@/lib/domain/runs/plain-words';
import type { Prospect } from '@/lib/domain/runs/prospects';
import type { Seat } from '@/lib/domain/runs/seating';
import { focusSeat } from './seat';
import type { Board } from './use-board';

const A_PAGE = 6;

const Best = () => (
  <span className="inline-flex shrink-0 items-center gap-1 text-xs font-semibold text-success">
    <Star aria-hidden className="size-3 fill-current" /> Best
  </span>
);

/** In a team's heading: what the chosen person would score there. */
export function ProspectLine({ board, prospect }: { board: Board; prospect: Prospect }) {
  const { score, isOwn, isBest, barredBy, partner } = prospect;
  return (
    <>
      {score !== null && (
        <span className="font-medium text-ink">
          {isOwn ? 'Scores' : partner ? 'Could score' : 'Would score'} {percent(score)}
        </span>
      )}
      {isBest && <Best />}
      {barredBy ? (
        <span title={board.describe(barredBy)} className="inline-flex min-w-0 items-center gap-1 text-danger">
          <Ban aria-hidden className="size-3 shrink-0" /> <span className="truncate">Ruled out</span>
        </span>
      ) : (
        score === null && 'No score to show'
      )}
    </>
  );
}

function wayOnto(board: Board, { isOwn, partner, hasRoom }: Prospect): string {
  if (isOwn) return 'Their team now';
  if (partner) return `If ${board.nameOf(partner)} joins too`;
  return hasRoom ? 'Has a free place' : 'By a swap';
}

interface ProspectsProps {
  board: Board;
  seat: Seat;
  onReveal: (project: string) => void;
}

/** The chosen person, and every team from where they would be happiest down. */
export function Prospects({ board, seat, onReveal }: ProspectsProps) {
  const { person } = seat;
  const [page, setPage] = useState(1);
  const shown = slicePage([...board.prospects.values()], { page, pageSize: A_PAGE });
  const { title, skills, tags } = board.profileOf(person);
  const own = board.seating.find(({ project }) => project === seat.project);
  const unmetNow = own ? board.needsOf(own).filter(({ met }) => !met) : [];
  const missed = (
    own ? board.needsOf({ ...own, engineers: own.engineers.filter((id) => id !== person) }) : []
  )
    .filter(({ met, text }) => !met && !unmetNow.some((need) => need.text === text))
    .map(({ text }) => text);

  return (
    <section
      aria-label="Where they would be happiest"
      className="space-y-2 p-3 max-lg:order-first max-lg:border-b"
    >
      <div className="text-xs text-muted">
        <h2 className="text-sm font-semibold text-ink">Where {board.nameOf(person)} would be happiest</h2>
        <p>{[title, skills.join(', '), tags.join(', ')].filter(Boolean).join(' · ')}</p>
        {board.after.satisfaction[person] === null && (
          <p>They gave no preferences, so they have no scores.</p>
        )}
        {missed.length > 0 && (
          <p className="mt-1 font-medium text-warning">
            Without them, their team misses: {missed.join('; ')}.
          </p>
        )}
      </div>
      <ol aria-label="Best first" className="-mx-1.5">
        {shown.items.map((prospect) => {
          const { project, score, isBest, isOwn, hasRoom, barredBy } = prospect;
          return (
            <li key={project} className="flex items-center gap-1">
              <button
                type="button"
                title="Show this team"
                onClick={() => onReveal(project)}
                className="min-w-0 flex-1 rounded-md px-1.5 py-1 text-left -outline-offset-2 hover:bg-subtle"
              >
                <span className="flex items-center gap-2 text-sm">
                  <span className="min-w-0 flex-1 font-medium">{board.nameOf(project)}</span>
                  {isBest && <Best />}
                  {score !== null && <Score value={score} />}
                </span>
                {barredBy ? (
                  <span className="block text-xs text-danger">
                    {barredBy.kind === 'quota-broken' || barredBy.kind === 'pin-unled'
                      ? 'Ruled out, as then'
                      : 'Ruled out:'}{' '}
                    {board.describe(barredBy)}
                  </span>
                ) : (
                  <span className="block text-xs text-muted">{wayOnto(board, prospect)}</span>
                )}
              </button>
              {hasRoom && !isOwn && !barredBy && (
                <Button
                  size="sm"
                  className="mr-1.5"
                  aria-label={`Move to ${board.nameOf(project)}`}
                  onClick={() => {
                    board.move(seat, { project });
                    onReveal(project);
                    focusSeat({ person, project });
                  }}
                >
                  Move
                </Button>
              )}
            </li>
          );
        })}
      </ol>
      <Pagination {...shown} label="Pages of places" onPageChange={setPage} />
    </section>
  );
}
