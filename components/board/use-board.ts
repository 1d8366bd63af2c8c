'use client';

import { useCallback, useMemo, useState } from 'react';
import { useSideNames } from '@/lib/client/side-names';
import { useDistinctName } from '@/lib/client/use-distinct-name';
import type { OutputOf } from '@/lib/domain/api/operation';
import type { NamedAgent } from '@/lib/domain/api/run-fields';
import type { getRunBoardOp, Profile } from '@/lib/domain/api/run-reviews';
import { alphabetically, byName } from '@/lib/domain/name-order';
import { needsChecker, wordTeamNeeds } from '@/lib/domain/rules/team-needs';
import { judgeHolding } from '@/lib/domain/runs/amendment-rules';
import { describeFinding } from '@/lib/domain/runs/describe-finding';
import { judgeEdit, newTriples, scoreChanges } from '@/lib/domain/runs/edit-effect';
import { namedTriple } from '@/lib/domain/runs/named-triple';
import { prospectsOf } from '@/lib/domain/runs/prospects';
import {
  isTeam,
  peopleAt,
  seatingOf,
  withMove,
  type Destination,
  type Seat,
  type Table,
} from '@/lib/domain/runs/seating';
import { SIDES } from '@/lib/domain/side-names';
import { append } from '@/lib/matching/check/append';
import type { Fault } from '@/lib/matching/check/findings';
import { Judge } from '@/lib/matching/check/judge';

export type BoardData = OutputOf<typeof getRunBoardOp>;
export type Board = ReturnType<typeof useBoard>;

const NO_PROFILE: Profile = { title: '', skills: [], tags: [] };

function prepare({ market, teams, clauses, holds = [] }: BoardData) {
  const judge = new Judge(market);
  const judgeOf = (seating: Table[]) => judgeHolding(judge, holds, seating.filter(isTeam));
  const agents: NamedAgent[] = SIDES.flatMap((side) =>
    market[`${side}s`].map(({ id, name }) => ({ id, name, side })),
  );
  agents.sort(byName);
  const projects = agents.filter(({ side }) => side === 'project').map(({ id }) => id);
  const names = new Map(agents.map(({ id, name }) => [id, name]));
  const inOrder = (ids: string[]) =>
    ids.toSorted((one, other) => alphabetically(names.get(one)!, names.get(other)!));
  const start = seatingOf(
    projects,
    teams.map((team) => ({ ...team, engineers: inOrder(team.engineers) })),
  );
  const { needsOf } = needsChecker(clauses, market.groups);
  return { judge, judgeOf, agents, names, start, needsOf, before: judgeEdit(judgeOf(teams), teams) };
}

/** The board's moves, judged in the browser by the same checker that judges them again when they are saved. */
export function useBoard(data: BoardData, firstHeld: string | null) {
  const sideNames = useSideNames();
  const { judge, judgeOf, agents, names, start, needsOf, before } = useMemo(() => prepare(data), [data]);
  const [steps, setSteps] = useState([{ seating: start, after: before, said: '' }]);
  const { seating, after, said } = steps[steps.length - 1];
  const distinct = useDistinctName();
  const nameOf = useCallback((id: string) => distinct({ id, name: names.get(id) ?? id }), [distinct, names]);
  const sideOf = (id: string) => judge.sideOf.get(id)!;
  const profileOf = useCallback((id: string) => data.profiles?.[id] ?? NO_PROFILE, [data]);
  const describe = useCallback(
    (fault: Fault) => describeFinding(fault, { sides: sideNames, nameOf }, data.clauses),
    [sideNames, nameOf, data],
  );

  const judged = useMemo(() => {
    const halfTeams = seating
      .filter((table) => !isTeam(table) && peopleAt(table).length > 0)
      .map(
        ({ project, manager }) =>
          `${nameOf(project)} has no ${sideNames[manager ? 'engineer' : 'manager'].singular}. Add one, or empty the team.`,
      );
    const projectsOf = new Map<string, string[]>();
    for (const table of seating) for (const id of peopleAt(table)) append(projectsOf, id, table.project);
    // A manager who may lead another project is also among those who are free.
    const seats = agents.flatMap(({ id: person, side }): Seat[] => {
      const projects = projectsOf.get(person) ?? [];
      const isFree = side !== 'project' && projects.length < judge.teamRules.loadOf(person);
      return [...projects, ...(isFree ? [null] : [])].map((project) => ({ person, project }));
    });
    return {
      seats,
      isPlaced: (person: string) => projectsOf.has(person),
      unplaced: agents.filter(({ id, side }) => side !== 'project' && !projectsOf.has(id)),
      gains: scoreChanges(before, after),
      triples: newTriples(before, after).map((triple) =>
        namedTriple(triple, (id) => ({ id, name: nameOf(id) })),
      ),
      problems: [...halfTeams, ...after.faults.map(describe)],
    };
  }, [seating, before, after, nameOf, sideNames, agents, judge, describe]);

  const { seats } = judged;
  const [held, setHeld] = useState(() => seats.find(({ person }) => person === firstHeld) ?? null);
  const prospects = useMemo(
    () => new Map((held ? prospectsOf(judge, seating, seats, held) : []).map((one) => [one.project, one])),
    [judge, seating, seats, held],
  );

  /** A project without engineers shows what it would take to staff it, too. */
  function needsAt(table: Table) {
    if (table.engineers.length > 0) return needsOf(table);
    const withAnyone = needsOf({ ...table, engineers: ['anyone'] });
    return [...needsOf(table), ...withAnyone.filter(({ quota, met }) => quota && !met)];
  }

  /** Whether this is a real move, to a place for the person's side. */
  const canMove = (from: Seat, to: Destination) =>
    to.project !== from.project &&
    (!to.person || (to.person !== from.person && sideOf(to.person) === sideOf(from.person)));

  function move(from: Seat, to: Destination) {
    const { person } = from;
    const next = withMove(seating, from, sideOf(person), to);
    const deed = to.person
      ? `swapped with ${nameOf(to.person)}`
      : to.project
        ? `moved to ${nameOf(to.project)}`
        : `is no longer on ${nameOf(from.project!)}`;
    setSteps([
      ...steps,
      {
        seating: next,
        after: judgeEdit(judgeOf(next), next.filter(isTeam)),
        said: `${nameOf(person)} ${deed}.`,
      },
    ]);
    setHeld(null);
  }

  return {
    ...{ agents, seating, before, after, said, held, setHeld, nameOf, sideOf, canMove, move, ...judged },
    ...{ judge, judgeOf, profileOf, describe, prospects },
    freeSeatsAt: ({ project, engineers }: Table) => judge.seatsOf(project) - engineers.length,
    isPinned: ({ person, project }: Seat) =>
      judge
        .projectsPinnedFor(person)
        .some((pinned) => pinned === project || judge.teamRules.loadOf(person) === 1),
    needsOf: (table: Table) => wordTeamNeeds(needsAt(table), { sides: sideNames, nameOf }),
    hasUnmetNeed: (table: Table) => needsAt(table).some(({ met }) => !met),
    moves: steps.length - 1,
    undo: () => setSteps(steps.slice(0, Math.max(1, steps.length - 1))),
  };
}
