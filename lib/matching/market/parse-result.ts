import { isRecord, quote } from './json-values';
import { MarketError } from './market-error';
import { parseRules } from './parse-rules';
import { RESULT_FORMAT } from './result';
import { ruleSetOf } from './rules';
import { parseSettings } from './settings';
import { sidesById } from './sides';
import type { Market, Rules, Team } from './types';

/** What a checker needs from a result. Only `teams` is required, so a matching made by hand can be checked too. */
export interface Claim {
  teams: Team[];
  rules: Rules;
  seal: string | null;
  figures: Partial<Record<'filled' | 'total' | 'score' | 'blocking', number>>;
}

export function parseResult(input: unknown, market: Market): Claim {
  if (!isRecord(input)) throw new MarketError(`A result must be a JSON object, not ${quote(input)}.`);
  if (input.format != null && input.format !== RESULT_FORMAT) {
    throw new MarketError(
      `A result's "format" must be "${RESULT_FORMAT}", but this has ${quote(input.format)}.`,
    );
  }
  if (!Array.isArray(input.teams)) throw new MarketError('A result needs "teams", an array.');
  if (input.seal != null && typeof input.seal !== 'string') {
    throw new MarketError(`A result's "seal" must be text, not ${quote(input.seal)}.`);
  }
  const figures = ['filled', 'total', 'score', 'blocking'].filter((name) => typeof input[name] === 'number');
  return {
    teams: input.teams.map(parseTeam),
    rules: {
      settings: parseSettings(input.settings),
      // Together, since the quotas of one may count the groups of the other.
      ...parseRules({ ...ruleSetOf(market, input) }, sidesById(market)),
    },
    seal: input.seal ?? null,
    figures: Object.fromEntries(figures.map((name) => [name, input[name]])),
  };
}

function parseTeam(team: unknown, position: number): Team {
  if (isRecord(team)) {
    const { project, manager, engineers } = team;
    const hasEngineers = Array.isArray(engineers) && engineers.every((id) => typeof id === 'string');
    if (typeof project === 'string' && typeof manager === 'string' && hasEngineers)
      return { project, manager, engineers };
  }
  throw new MarketError(
    `Team ${position + 1} needs a "project", a "manager" and an array of "engineers": ${quote(team)}.`,
  );
}
