import type { Finding } from '@/lib/matching/check/findings';
import { wordTeamFinding, type Vocabulary } from '@/lib/matching/check/word-team-findings';
import { firstFew } from '@/lib/matching/market/json-values';
import type { CompiledClause } from '../rules/compile-rules';
import { causesOf, knowingGroups } from '../rules/trace-findings';
import { percent } from './plain-words';

/** A finding of the checker's as a whole sentence, with names, the organisation's words and percentages. */
export function describeFinding(found: Finding, vocabulary: Vocabulary, clauses: CompiledClause[]): string {
  const { nameOf: name, sides } = vocabulary;
  const all = (ids: readonly string[], joiner: string) => ids.map((id) => name(id)).join(joiner);
  const few = (ids: readonly string[]) => firstFew(ids.map((id) => name(id)));
  switch (found.kind) {
    case 'veto':
      return `${name(found.agent)} vetoes ${all(found.against, ' with ')}.`;
    case 'forbid':
      return `${all(found.ids, ' and ')} are forbidden to be together.`;
    case 'pinned-elsewhere':
      return `${name(found.person)} is pinned to ${name(found.pinnedTo)}, not ${name(found.project)}.`;
    case 'no-room':
      return `${name(found.project)} has no room for ${name(found.person)}, as it is pinned to ${all(found.pinned, ', ')}.`;
    case 'floor':
      return `${name(found.agent)}'s satisfaction with ${all(found.partners, ' and ')} would be ${percent(found.satisfaction)}, not above the minimum of ${percent(found.floor, 1)}.`;
    case 'pin-unplaced':
      return `${name(found.person)} is pinned to ${name(found.project)} but is not placed.`;
    case 'unknown-id':
      return `${name(found.id)} is not one of this round's ${sides[found.side].plural}.`;
    case 'placed-twice':
      return `${name(found.id)} is placed more than once.`;
    case 'empty-team':
      return `The team of ${name(found.project)} has no ${sides.engineer.singular}.`;
    case 'too-many-engineers':
      return `${name(found.project)} has ${found.engineers} ${sides.engineer.plural} but room for ${found.seats}.`;
    case 'pinned-twice':
      return `${name(found.person)} is pinned to more than one ${sides.project.singular}: ${all(found.projects, ', ')}.`;
    case 'two-managers':
      return `${name(found.project)} has more than one ${sides.manager.singular} pinned to it: ${all(found.pinned, ', ')}.`;
    case 'too-many-pins':
      return `${name(found.project)} has room for ${found.seats}, but ${found.pinned.length} ${sides.engineer.plural} are pinned to it: ${few(found.pinned)}.`;
    case 'too-few-unpinned':
      return `The pins on ${few(found.projects)} need one more ${sides[found.side].singular} for each ${sides.project.singular}, and the number of unpinned ${sides[found.side].plural} is ${found.unpinned}.`;
    case 'no-allowed-team':
      return [
        `The pin of ${few(found.pinned)} to ${name(found.project)} leaves no allowed team.`,
        ...found.obstacles.map((obstacle) => describeFinding(obstacle, vocabulary, clauses)),
        ...(found.more > 0 ? [`And ${found.more} more like these.`] : []),
      ].join(' ');
    case 'rival-pins': {
      const pins = firstFew(found.pins.map((pin) => all(pin, ' to ')));
      return `The pins of ${pins} cannot all hold: each ${sides.project.singular} needs one more ${sides[found.side].singular}, and the vetoes, forbids and floor leave them only ${few(found.people)}.`;
    }
    case 'pin-unled':
    case 'required-unstaffed':
    case 'quota-broken':
    case 'parted':
    case 'overloaded':
    case 'pinned-past-load':
    case 'too-few-members':
    case 'too-few-leads':
      return wordTeamFinding(found, knowingGroups(vocabulary, clauses));
    case 'clash': {
      const sentences = causesOf(found, clauses, [], vocabulary).map(({ sentence }) => sentence);
      return `These cannot hold together. ${sentences.join(' ')}`;
    }
  }
}
