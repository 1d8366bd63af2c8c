import { firstFew } from '@/lib/matching/market/json-values';
import type { Result } from '@/lib/matching/market/result';
import { toleranceName } from '@/lib/matching/market/settings';
import type { Market } from '@/lib/matching/market/types';
import { formatTable, printable } from './format-table';

export function formatResult(file: string, market: Market, result: Result, seconds: number): string {
  const lines = [`${file}: ${result.status} (${seconds.toFixed(2)} s)`, verdict(result)];
  if (result.status !== 'infeasible') {
    const { filled, seats, total, blocking, settings, unplaced } = result;
    lines.push(
      `${filled} of ${seats} seats filled, total ${total.toFixed(4)}, blocking ${blocking.toFixed(4)} at tau ${settings.tau} (tolerance: ${toleranceName(settings.tau)}).`,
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

function verdict({ status, filled, filledBound, total, bound, acceptingTau, reason }: Result): string {
  // Rounded up, so that the figure shown is one that works.
  const remedy =
    acceptingTau === null
      ? ''
      : ` A tau of ${Math.ceil(acceptingTau * 1e4 - 1e-6) / 1e4} would accept this one.`;
  switch (status) {
    case 'optimal':
      return 'Stable, and proven best.';
    case 'stable': {
      const gap = bound > 0 ? (100 * (bound - total)) / bound : 0;
      const seats = filledBound > filled ? ` Up to ${filledBound} seats might be filled.` : '';
      return `Stable. No stable matching of ${filled} seats has a total above ${bound.toFixed(4)}, a gap of ${gap.toFixed(2)}%.${seats}`;
    }
    case 'none-stable':
      return `No stable matching exists.${remedy}`;
    case 'unresolved':
      return `No stable matching was found, though one may exist.${remedy}`;
    case 'infeasible':
      return reason ?? '';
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
