import { MarketError } from '@/lib/matching/market/market-error';
import { parsePreferences } from '@/lib/matching/market/parse-preferences';
import { LIST_OF_SIDE } from '@/lib/matching/market/sides';
import type { Preferences, Side, Veto } from '@/lib/matching/market/types';
import { AppError } from './app-error';

const invalid = (message: string, path = 'preferences') =>
  new AppError('invalid', message, [{ path, message }]);

export const vetoKey = (veto: Veto) => [veto].flat().sort().join(' ');

/** The answer in the form in which it is stored, held to the same rules as a market file. */
export function checkAnswer(
  agent: { id: string; side: Side },
  preferences: Preferences,
  sideOf: Map<string, Side>,
): Preferences {
  const ownSide = LIST_OF_SIDE[agent.side];
  if (preferences[ownSide]) throw invalid(`${agent.id} is one of the ${ownSide}, and cannot rank them.`);
  try {
    const context = { sideOf, warnings: [], emptyLists: [] };
    const checked = parsePreferences(agent.id, agent.side, { ...preferences }, context);
    const vetoes = (checked.vetoes ?? []).map(vetoKey);
    if (new Set(vetoes).size < vetoes.length) throw invalid(`${agent.id} has the same veto twice.`);
    return checked;
  } catch (error) {
    throw error instanceof MarketError ? invalid(error.message) : error;
  }
}

/** Vetoes from before the limit was lowered, or from an import, may stay; none may then be added. */
export function checkVetoLimit(vetoes: Veto[], stored: Veto[], limit: number): void {
  const before = new Set(stored.map(vetoKey));
  if (vetoes.length <= limit || vetoes.every((veto) => before.has(vetoKey(veto)))) return;
  throw invalid(
    `This round lets you rule out at most ${limit}, and this answer rules out ${vetoes.length}.`,
    'preferences.vetoes',
  );
}
