/**
 * The paper's method, for one seat a project: Dijkstra over a layered graph of triples. A label is a whole path,
 * since two paths to one vertex differ in who is left and in what blocks them. Three prunings keep it exact:
 * each layer belongs to one agent, so a matching has one path; the lightest vertices of the layers still to come
 * are counted in advance; and a path is dropped once the people on it block. Paths finish lightest first, so the
 * first stable one is the best stable matching.
 */
import { TOLERANCE } from '../../market/types';
import { completeMatching } from '../fill/complete-matching';
import { LEVEL_STEP, NONE, ROUNDING } from '../facts';
import { emptyMatching, NOBODY, NOT_ALLOWED, type Instance } from '../model/instance';
import type { Search } from '../search';
import { PATH_COST } from '../work-costs';
import { buildLayeredGraph, type LayeredGraph, type Vertex } from './layered-graph';
import { MinHeap } from './min-heap';

/** These two keep its memory to about a gigabyte, whatever the effort. */
const MOST_VERTICES = 2_000_000;
const MOST_LABELS = 4_000_000;

interface Label {
  /** The path's weight, plus the least that the later layers can add. */
  key: number;
  layer: number;
  place: number;
  before: Label | null;
}

export function solveByShortestPath(search: Search): void {
  const { instance, incumbent, facts } = search;
  incumbent.offer(completeMatching(search, incumbent.best.matching));
  const vertexCount = instance.engineers.count * instance.managers.count * instance.projects.count;
  if (vertexCount === 0 || vertexCount > MOST_VERTICES) return;
  const graph = buildLayeredGraph(search);

  if (findPath(search, graph, incumbent.tau) || !facts.rulesOut(incumbent.tau)) return;
  // Nothing is stable: look for ever less blocked paths, until there is none.
  let level: number;
  do level = incumbent.best.level - LEVEL_STEP;
  while (findPath(search, graph, level));
  if (facts.rulesOut(level)) findPath(search, graph, incumbent.best.level);
}

/** True if it found the lightest path within the level. Either way, the facts get what it has proven. */
function findPath(search: Search, { layers, skipWeight }: LayeredGraph, level: number): boolean {
  const { instance, incumbent, budget, facts } = search;
  const heap = new MinHeap<Label>();
  let reached = layers.reduce((sum, [lightest]) => sum + lightest.weight, 0);

  /** Queues the lightest vertex from `from` on that fits the path. Its heavier siblings wait until it is taken. */
  const queue = (before: Label | null, path: Vertex[], from: number, baseKey: number) => {
    const layer = layers[path.length];
    let place = from;
    while (place < layer.length && path.some((vertex) => overlap(vertex, layer[place]))) place++;
    budget.spend(PATH_COST.queue + PATH_COST.overlap * (place - from) * path.length);
    if (place === layer.length) return;
    heap.push({ key: baseKey + layer[place].weight - layer[0].weight, layer: path.length, place, before });
  };

  try {
    queue(null, [], 0, reached);
    for (let labels = 0; labels < MOST_LABELS && budget.left > 0; labels++) {
      const label = heap.pop();
      reached = label?.key ?? Infinity;
      if (!label) return false;
      const path: Vertex[] = [];
      for (let at = label.before; at; at = at.before) path.push(layers[at.layer][at.place]);
      const vertex = layers[label.layer][label.place];
      queue(label.before, path, label.place + 1, label.key - vertex.weight + layers[label.layer][0].weight);

      path.push(vertex);
      budget.spend(PATH_COST.label + PATH_COST.labelPerPair * path.length * path.length);
      const isBlocked = blocksWithin(instance, path, level);
      search.assertions?.pathBlocking(matchingOf(instance, path), level, isBlocked);
      if (isBlocked) continue;
      if (path.length < layers.length) queue(label, path, 0, label.key);
      else if (incumbent.offer(matchingOf(instance, path), level)) return true;
    }
    return false;
  } finally {
    const skipped = Math.floor((reached + ROUNDING) / skipWeight);
    const filled = Math.max(-1, layers.length - skipped);
    facts.add({ level, atLeast: filled + 1, ceiling: NONE });
    if (filled >= 0)
      facts.add({ level, atLeast: filled, ceiling: filled - (reached - skipped * skipWeight) + ROUNDING });
  }
}

function overlap(one: Vertex, other: Vertex): boolean {
  const sharesAgent =
    one.engineer === other.engineer || one.manager === other.manager || one.project === other.project;
  return sharesAgent && one.project !== NOBODY;
}

/** Whether people on the path block, with someone from its last vertex among them. */
function blocksWithin(instance: Instance, path: Vertex[], level: number): boolean {
  const last = path[path.length - 1];
  const triples = path.filter(({ project }) => project !== NOBODY);
  for (const { engineer, engineerMu } of triples) {
    for (const { manager, managerMu } of triples) {
      const hasNewPerson = engineer === last.engineer || manager === last.manager;
      for (const { project, projectMu } of triples) {
        if (!hasNewPerson && project !== last.project) continue;
        if (instance.evaluate(engineer, manager, project) === NOT_ALLOWED) continue;
        const sharedGain = Math.min(instance.managerMu - managerMu, instance.projectMu - projectMu);
        if (Math.min(instance.engineerMu - engineerMu, sharedGain) > level + TOLERANCE) return true;
      }
    }
  }
  return false;
}

function matchingOf(instance: Instance, path: Vertex[]) {
  const matching = emptyMatching(instance);
  for (const { engineer, manager, project } of path) {
    if (project === NOBODY) continue;
    matching.projectOf[engineer] = project;
    matching.leadOf[project] = manager;
  }
  return matching;
}
