import { firstFew } from '@/lib/matching/market/json-values';
import type { Result } from '@/lib/matching/market/result';
import { toleranceName } from '@/lib/matching/market/settings';
import type { Market } from '@/lib/matching/market/types';
import { formatTable, formatTotal, printable } from './format-table';

export function formatResult(file: string, market: Market, result: Result, seconds: number): string {
  const lines = [`${file}: ${result.status} (${seconds.toFixed(2)} s)`, verdict(result)];
  if (result.reason === undefined) {
    const { filled, seats, total, score, blocking, settings, unplaced } = result;
    lines.push(
      `${filled} of ${seats} seats filled, ${formatTotal(total, score)}, blocking ${blocking.toFixed(4)} at tau ${settings.tau} (tolerance: ${toleranceName(settings.tau)}).`,
      '',
      ...teamTable(market, result),
      '',
      ...result.vacancies.map(({ message }) => message),
      ...(['engineers', 'managers'] as const)
        .filter((side) => unplaced[side].length > 0)
        .map((side) => `Unplaced ${side}: ${firstFew(unplaced[side], 30)}.`),
    );
  }
  return lines.map(printable).join('\n').trimEnd();
}

function verdict(result: Result): string {
  const { status, filled, filledBound, score, scoreBound, acceptingTau, reason } = result;
  // Rounded up, so that the figure shown is one that works.
  const remedy =
    acceptingTau === null
      ? ''
      : ` A tau of ${Math.ceil(acceptingTau * 1e4 - 1e-6) / 1e4} would accept this one.`;
  switch (status) {
    case 'optimal':
      return 'Stable, and proven best.';
    case 'stable': {
      const gap = scoreBound === 0 ? 0 : (100 * (scoreBound - score)) / Math.abs(scoreBound);
      const measure = result.settings.fairness || result.bonuses.length > 0 ? 'score' : 'total';
      const seats = filledBound > filled ? ` Up to ${filledBound} seats might be filled.` : '';
      return `Stable. No stable matching of ${filled} seats has a ${measure} above ${scoreBound.toFixed(4)}, a gap of ${gap.toFixed(2)}%.${seats}`;
    }
    case 'none-stable':
      return `No stable matching exists.${remedy}`;
    case 'unresolved':
    case 'infeasible':
      return reason ?? `No stable matching was found, though one may exist.${remedy}`;
  }
}

function teamTable(market: Market, { teams, satisfaction }: Result): string[] {
  const names = new Map(
    [...market.engineers, ...market.managers, ...market.projects].map(({ id, name }) => [id, name]),
  );
  const cell = (id: string) => {
    const score = satisfaction[id];
    const label = names.get(id) ? `${id} ${names.get(id)}` : id;
    return `${label} (${score === null ? 'no preferences given' : `${Math.round(100 * score)}%`})`;
  };
  const teamOf = new Map(teams.map((team) => [team.project, team]));
  const rows = market.projects
    .flatMap(({ id }) => teamOf.get(id) ?? [])
    .flatMap(({ project, manager, engineers }) =>
      engineers.map((engineer, seat) =>
        seat === 0 ? [cell(project), cell(manager), cell(engineer)] : ['', '', cell(engineer)],
      ),
    );
  return rows.length === 0
    ? ['No team was formed.']
    : formatTable([['Project', 'Manager', 'Engineer'], ...rows]);
}
