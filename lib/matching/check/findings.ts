/**
 * What the checker finds, as kinds with ids and numbers. Each front end words them in one place:
 * `released-form.ts` for files and the command line, and `describe-finding.ts` for pages.
 */
import type { Rule } from '../market/result';
import type { Pin, Side } from '../market/types';
import type { NumberedQuota } from './team-rules';

export type { Rule };

export type PersonSide = Exclude<Side, 'project'>;

/** Why a triple is not allowed. */
export type Objection =
  | { kind: 'veto'; agent: string; against: string[] }
  | { kind: 'forbid'; ids: string[] }
  | { kind: 'pinned-elsewhere'; person: string; pinnedTo: string; project: string }
  | { kind: 'no-room'; person: string; project: string; pinned: readonly string[] }
  | { kind: 'floor'; agent: string; partners: string[]; satisfaction: number; floor: number };

/** What is wrong with a matching. */
export type Fault =
  | Objection
  | { kind: 'pin-unplaced'; person: string; project: string }
  | { kind: 'pin-unled'; person: string; project: string }
  | { kind: 'required-unstaffed'; project: string }
  | { kind: 'quota-broken'; project: string; quota: NumberedQuota; count: number }
  | { kind: 'parted'; engineers: string[] }
  | { kind: 'overloaded'; manager: string; projects: string[]; load: number }
  | { kind: 'unknown-id'; id: string; side: Side }
  | { kind: 'placed-twice'; id: string }
  | { kind: 'empty-team'; project: string }
  | { kind: 'too-many-engineers'; project: string; engineers: number; seats: number };

/** Why the rules cannot all hold, in any matching. */
export type Conflict =
  | { kind: 'pinned-twice'; person: string; projects: readonly string[] }
  | { kind: 'two-managers'; project: string; pinned: readonly string[] }
  | { kind: 'too-many-pins'; project: string; pinned: readonly string[]; seats: number }
  | { kind: 'too-few-unpinned'; side: PersonSide; projects: string[]; unpinned: number }
  | { kind: 'no-allowed-team'; project: string; pinned: string[]; obstacles: Objection[]; more: number }
  | { kind: 'rival-pins'; side: PersonSide; pins: Pin[]; people: string[] }
  | { kind: 'pinned-past-load'; person: string; projects: readonly string[]; load: number }
  | {
      kind: 'too-few-members';
      projects: string[];
      group?: string;
      needed: number;
      members: number;
      rules: Rule[];
    }
  | { kind: 'too-few-leads'; projects: string[]; places: number; rules: Rule[] }
  | { kind: 'clash'; rules: Rule[] };

export type Finding = Fault | Conflict;

/** Equal for two findings that say the same. */
export const keyOf = (finding: Finding) => JSON.stringify(finding);

export const distinct = <Found extends Finding>(findings: Found[]): Found[] => [
  ...new Map(findings.map((finding) => [keyOf(finding), finding])).values(),
];

/** The rules that a finding rests on. A veto or the floor that speaks for itself is left out. */
export function rulesBehind(finding: Finding): Rule[] {
  const pins = (people: readonly string[], projects: readonly string[]) =>
    people.flatMap((person) => projects.map((project): Rule => ({ kind: 'pin', person, project })));
  switch (finding.kind) {
    case 'forbid':
      return [finding];
    case 'pinned-elsewhere':
      return pins([finding.person], [finding.pinnedTo]);
    case 'pin-unplaced':
    case 'pin-unled':
      return pins([finding.person], [finding.project]);
    case 'pinned-twice':
      return pins([finding.person], finding.projects);
    case 'pinned-past-load':
      return [...pins([finding.person], finding.projects), { kind: 'loads' }];
    case 'no-room':
    case 'two-managers':
      return pins(finding.pinned, [finding.project]);
    case 'too-many-pins': {
      const { pinned, project, seats } = finding;
      return [...pins(pinned, [project]), { kind: 'seats', project, seats }];
    }
    case 'no-allowed-team':
      return [...pins(finding.pinned, [finding.project]), ...finding.obstacles.flatMap(rulesBehind)];
    case 'rival-pins':
      return finding.pins.flatMap(([person, project]) => pins([person], [project]));
    case 'too-few-unpinned':
      return finding.side === 'manager' ? [{ kind: 'loads' }] : [];
    case 'too-few-members':
    case 'too-few-leads':
    case 'clash':
      return finding.rules;
    case 'required-unstaffed':
      return [{ kind: 'required', project: finding.project }];
    case 'quota-broken':
      return [{ kind: 'quota', ...finding.quota }];
    case 'parted':
      return [{ kind: 'together', engineers: finding.engineers }];
    case 'overloaded':
      return [{ kind: 'loads' }];
    case 'veto':
    case 'floor':
    case 'unknown-id':
    case 'placed-twice':
    case 'empty-team':
    case 'too-many-engineers':
      return [];
  }
}

/** The kind of rule that an objection comes from. */
export const ruleKindOf = ({ kind }: Objection) =>
  kind === 'pinned-elsewhere' || kind === 'no-room' ? 'pin' : kind;
