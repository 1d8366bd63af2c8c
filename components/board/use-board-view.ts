'use client';

import { useMemo, useState } from 'react';
import { flushSync } from 'react-dom';
import { slicePage } from '@/lib/domain/api/paging';
import { isPoor } from '@/lib/domain/runs/poor-scores';
import { isTeam, peopleAt, type Table } from '@/lib/domain/runs/seating';
import { searchFor } from '@/lib/domain/search';
import { traitKey, traitsOf } from '@/lib/sheets/needs';
import type { Board } from './use-board';

const TEAMS_A_PAGE = 24;

/** What a team can be singled out for. */
export const CONCERNS = {
  unmet: { label: 'Unmet needs', applies: (board: Board, table: Table) => board.hasUnmetNeed(table) },
  unstaffed: { label: 'No team', applies: (_: Board, table: Table) => !isTeam(table) },
  room: { label: 'Free seats', applies: (board: Board, table: Table) => board.freeSeatsAt(table) > 0 },
  poor: {
    label: 'Poor scores',
    applies: (board: Board, table: Table) =>
      isTeam(table) && [table.project, ...peopleAt(table)].some((id) => isPoor(board.after.satisfaction[id])),
  },
};

export interface Filters {
  search: string;
  /** A `traitKey`. */
  trait: string;
  concern: keyof typeof CONCERNS | '';
}

export const NO_FILTERS: Filters = { search: '', trait: '', concern: '' };

export type BoardView = ReturnType<typeof useBoardView>;

export const tableId = (project: string) => `team-${project}`;

export const scrollToTable = (project: string) =>
  document.getElementById(tableId(project))?.scrollIntoView({ block: 'nearest' });

/** Which teams are on show. One that a move mends stays until the filters change, so that the move can be seen. */
export function useBoardView(board: Board, firstProject: string | null) {
  const { agents, profileOf, seating } = board;
  const pageOf = (project: string | null) =>
    1 +
    Math.floor(
      Math.max(
        0,
        seating.findIndex((table) => table.project === project),
      ) / TEAMS_A_PAGE,
    );
  const unfiltered = (project: string | null) => ({
    filters: NO_FILTERS,
    filteredAt: board,
    page: pageOf(project),
    singledOut: project,
  });
  const [view, setView] = useState(() => unfiltered(firstProject));
  const { filters, filteredAt, page, singledOut } = view;
  const { search, trait, concern } = filters;

  /** The people and projects that the search and the trait name, or null if neither is set. */
  const sought = useMemo(() => {
    if (!search.trim() && !trait) return null;
    const { matches } = searchFor(search);
    const isSought = ({ id, name }: { id: string; name: string }) => {
      const traits = traitsOf(profileOf(id));
      return (
        (!trait || traits.some((one) => traitKey(one) === trait)) &&
        matches([name, ...traits.map((one) => one.name)].join(' '))
      );
    };
    return new Set(agents.filter(isSought).map(({ id }) => id));
  }, [agents, profileOf, search, trait]);

  const passes = (then: Board, table: Table) =>
    (!sought || [table.project, ...peopleAt(table)].some((id) => sought.has(id))) &&
    (!concern || CONCERNS[concern].applies(then, table));
  const tables = seating.filter(
    (table, index) => passes(board, table) || passes(filteredAt, filteredAt.seating[index]),
  );

  return {
    ...{ filters, sought, singledOut },
    shown: slicePage(tables, { page, pageSize: TEAMS_A_PAGE }),
    filter: (change: Partial<Filters>) =>
      setView({ ...unfiltered(null), filters: { ...filters, ...change } }),
    turnTo(next: number) {
      setView({ ...view, page: next });
      scrollTo({ top: 0 });
    },
    reveal(project: string) {
      flushSync(() => setView(unfiltered(project)));
      scrollToTable(project);
    },
  };
}
