/** Findings as files, the command line and `tercet/matching` give them. Programs read these, so none may change. */
import { firstFew } from '../market/json-values';
import type { Rule, RuleConflict } from '../market/result';
import { ruleKindOf, type Conflict, type Fault } from './findings';
import { FILE_WORDS, wordTeamFinding, type TeamFinding } from './word-team-findings';

type RuleKind = 'veto' | 'forbid' | 'pin' | 'floor' | 'required' | 'quota' | 'together' | 'load';

export interface BrokenRule {
  kind: RuleKind | 'unknown-id' | 'placed-twice' | 'empty-team' | 'too-many-engineers';
  /** For a veto, a pin or the floor, the agent whose it is comes first. */
  ids: string[];
  message: string;
}

const entry = <Kind extends string>(kind: Kind, ids: string[], message: string) => ({ kind, ids, message });

const worded = (finding: TeamFinding) => wordTeamFinding(finding, FILE_WORDS);

export function asBrokenRule(fault: Fault): BrokenRule {
  switch (fault.kind) {
    case 'veto':
      return entry(
        'veto',
        [fault.agent, ...fault.against],
        `${fault.agent} vetoes ${fault.against.join(' with ')}.`,
      );
    case 'forbid':
      return entry('forbid', fault.ids, `${fault.ids.join(' and ')} are forbidden to be together.`);
    case 'pinned-elsewhere': {
      const { person, pinnedTo, project } = fault;
      return entry('pin', [person, pinnedTo], `${person} is pinned to ${pinnedTo}, not ${project}.`);
    }
    case 'no-room': {
      const { person, project, pinned } = fault;
      return entry(
        'pin',
        [person, project],
        `${project} has no room for ${person}, as it is pinned to ${pinned.join(', ')}.`,
      );
    }
    case 'floor': {
      const { agent, partners, satisfaction, floor } = fault;
      const message = `${agent}'s satisfaction with ${partners.join(' and ')} is ${satisfaction.toFixed(3)}, not above the floor of ${floor}.`;
      return entry('floor', [agent, ...partners], message);
    }
    case 'pin-unplaced': {
      const { person, project } = fault;
      return entry('pin', [person, project], `${person} is pinned to ${project} but is not placed.`);
    }
    case 'pin-unled':
      return entry('pin', [fault.person, fault.project], worded(fault));
    case 'required-unstaffed':
      return entry('required', [fault.project], worded(fault));
    case 'quota-broken':
      return entry('quota', [fault.project], worded(fault));
    case 'parted':
      return entry('together', fault.engineers, worded(fault));
    case 'overloaded':
      return entry('load', [fault.manager, ...fault.projects], worded(fault));
    case 'unknown-id':
      return entry(fault.kind, [fault.id], `${fault.id} is not one of the market's ${fault.side}s.`);
    case 'placed-twice':
      return entry(fault.kind, [fault.id], `${fault.id} is placed more than once.`);
    case 'empty-team':
      return entry(fault.kind, [fault.project], `The team of ${fault.project} has no engineer.`);
    case 'too-many-engineers': {
      const { kind, project, engineers, seats } = fault;
      return entry(kind, [project], `${project} has ${engineers} engineers but room for ${seats}.`);
    }
  }
}

export function asRuleConflict(conflict: Conflict): RuleConflict {
  switch (conflict.kind) {
    case 'pinned-twice': {
      const { kind, person, projects } = conflict;
      return entry(
        kind,
        [person, ...projects],
        `${person} is pinned to more than one project: ${projects.join(', ')}.`,
      );
    }
    case 'two-managers': {
      const { kind, project, pinned } = conflict;
      return entry(
        kind,
        [project, ...pinned],
        `${project} has more than one manager pinned to it: ${pinned.join(', ')}.`,
      );
    }
    case 'too-many-pins': {
      const { kind, project, pinned, seats } = conflict;
      const message = `${project} has room for ${seats}, but ${pinned.length} engineers are pinned to it: ${firstFew(pinned)}.`;
      return entry(kind, [project, ...pinned], message);
    }
    case 'too-few-unpinned': {
      const { side, projects, unpinned } = conflict;
      const message = `The pins on ${firstFew(projects)} need one more ${side} for each project, and the number of unpinned ${side}s is ${unpinned}.`;
      return entry('too-few-people', projects, message);
    }
    case 'no-allowed-team': {
      const { project, pinned, obstacles, more } = conflict;
      const shown = obstacles.map(asBrokenRule);
      const sentences = [
        `The pin of ${firstFew(pinned)} to ${project} leaves no allowed team.`,
        ...shown.map(({ message }) => message),
        ...(more > 0 ? [`And ${more} more like these.`] : []),
      ];
      const ids = new Set([project, ...pinned, ...shown.flatMap((obstacle) => obstacle.ids)]);
      return entry(ruleKindOf(obstacles[0]), [...ids], sentences.join(' '));
    }
    case 'rival-pins': {
      const { side, pins, people } = conflict;
      const named = firstFew(pins.map(([person, project]) => `${person} to ${project}`));
      const message = `The pins of ${named} cannot all hold: each project needs one more ${side}, and the vetoes, forbids and floor leave them only ${firstFew(people)}.`;
      return entry('too-few-people', [...new Set([...pins.flat(), ...people])], message);
    }
    case 'pinned-past-load': {
      const { person, projects } = conflict;
      const pins = projects.map((project): Rule => ({ kind: 'pin', person, project }));
      return {
        ...entry('loads', [person, ...projects], worded(conflict)),
        rules: [...pins, { kind: 'loads' }],
      };
    }
    case 'too-few-members':
    case 'too-few-leads':
    case 'clash': {
      const { kind, rules } = conflict;
      const ids = [...new Set(rules.flatMap(idsIn))];
      return { ...entry(kind === 'clash' ? kind : 'too-few-people', ids, worded(conflict)), rules };
    }
  }
}

function idsIn(rule: Rule): string[] {
  switch (rule.kind) {
    case 'pin':
      return [rule.person, rule.project];
    case 'forbid':
      return rule.ids;
    case 'together':
      return rule.engineers;
    case 'vetoes':
      return [rule.agent];
    case 'required':
    case 'quota':
    case 'seats':
      return rule.project === undefined ? [] : [rule.project];
    case 'floor':
    case 'loads':
      return [];
  }
}
