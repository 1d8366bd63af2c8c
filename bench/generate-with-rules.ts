import { MARKET_FORMAT, type Market, type Quota } from '@/lib/matching/market/types';
import { generateMarket } from './generate-market';
import { seededBy } from './seeded';

const FIRM = /^firm-(\d+)(-fair|-stay)?(-seed\d+)?$/;
const CAMPUS = /^campus-(\d+)(-combinations)?(-seed\d+)?$/;
const LOADS = [1, 2, 1, 3, 1, 3, 1, 2, 3, 2];
const GROUP_SHARES = { senior: 0.32, junior: 0.22, security: 0.13 };
const PROJECT_SHARES = { senior: 0.55, security: 0.1, required: 0.2 };
const TOPICS_RANKED = 7;

/**
 * Also makes markets with team rules, from names such as `firm-200-fair-seed2` or `campus-400`. docs/figures.md
 * describes them. The variants of one size and seed share their preferences.
 */
export function generateAnyMarket(name: string): Market {
  const [, size, variant, seed = ''] = FIRM.exec(name) ?? CAMPUS.exec(name) ?? [];
  if (!size) return generateMarket(name);
  return (FIRM.test(name) ? firm : campus)(Number(size), variant, seed);
}

function firm(size: number, variant: string | undefined, seed: string): Market {
  const projectCount = Math.round(size / 4);
  const market = generateMarket(
    `shortlist-${size}x${Math.ceil(0.55 * projectCount)}x${projectCount}-teams${seed}`,
  );
  const random = seededBy(`firm-${size}${seed}`);
  const some = <Item>(items: Item[], share: number) =>
    items
      .map((item) => ({ item, draw: random.fraction() }))
      .sort((left, right) => left.draw - right.draw)
      .slice(0, Math.ceil(share * items.length))
      .map(({ item }) => item);
  const engineers = market.engineers.map(({ id }) => id);
  const projects = market.projects.map(({ id }) => id);
  const seatCount = () => market.projects.reduce((sum, { seats = 1 }) => sum + seats, 0);
  while (seatCount() < 1.15 * size) random.pick(market.projects).seats!++;
  const loads = market.managers.map((_, index) => LOADS[index % LOADS.length]);
  while (loads.reduce((sum, load) => sum + load, 0) < projectCount)
    loads[loads.indexOf(Math.min(...loads))]++;

  const pairCount = Math.ceil(size / 60);
  const pairs = Array.from({ length: 2 * pairCount }, (_, pair) => engineers.slice(2 * pair, 2 * pair + 2));
  const apart = pairs.slice(pairCount).map((pair, index) => [`apart${index + 1}`, pair] as const);
  const groups = Object.entries(GROUP_SHARES).map(([name, share]) => [name, some(engineers, share)] as const);
  const needs = (['senior', 'security'] as const).flatMap((group) =>
    some(projects, PROJECT_SHARES[group]).map((project): Quota => ({ project, group, min: 1 })),
  );
  return {
    ...market,
    settings: { ...market.settings, fairness: variant === '-fair' ? 1 : 0 },
    loads: Object.fromEntries(market.managers.map(({ id }, index) => [id, loads[index]])),
    groups: Object.fromEntries([...groups, ...apart]),
    quotas: [
      ...market.projects.map(({ id, seats = 1 }) => ({ project: id, min: Math.ceil(seats / 2) })),
      ...needs,
      { group: 'junior', max: 2 },
      ...apart.map(([group]) => ({ group, max: 1 })),
    ],
    required: some(projects, PROJECT_SHARES.required),
    together: pairs.slice(0, pairCount),
    bonuses:
      variant === '-stay' ? engineers.map((id) => ({ when: [id, random.pick(projects)], add: 0.1 })) : [],
  };
}

function campus(size: number, variant: string | undefined, seed: string): Market {
  const random = seededBy(`campus-${size}${seed}`);
  const projects = Array.from({ length: Math.round(0.36 * size) }, (_, index) => ({
    id: `P${index + 1}`,
    seats: 3 + random.below(4),
  }));
  const lists = Array.from({ length: size }, () => {
    const topics = new Set<string>();
    // The product of two draws makes the first topics far more popular than the last.
    while (topics.size < TOPICS_RANKED)
      topics.add(projects[Math.floor(projects.length * random.fraction() * Math.sqrt(random.fraction()))].id);
    return [...topics];
  });
  const common = { format: MARKET_FORMAT, settings: { tau: 1, floor: 0 }, projects } as const;
  if (!variant) {
    const engineers = lists.map((topics, index) => ({ id: `E${index + 1}`, projects: topics }));
    return {
      ...common,
      engineers,
      managers: [{ id: 'M1' }],
      loads: { M1: projects.length },
      quotas: [{ min: 3 }],
    };
  }
  return {
    ...common,
    engineers: lists.map((topics, index) => ({
      id: `E${index + 1}`,
      combinations: topics.map((topic, rank) => ({
        with: [`M${topic}`, topic],
        satisfaction: Number((1 - rank / TOPICS_RANKED).toFixed(6)),
      })),
    })),
    managers: projects.map(({ id }) => ({ id: `M${id}` })),
  };
}
