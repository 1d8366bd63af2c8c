import { expect, test } from 'vitest';
import { detailsOf } from '@/lib/domain/namesakes';
import { suggest } from '@/lib/domain/suggestions';
import { inReaderOrder, lotOf } from '@/lib/server/answers/reader-order';

test('each reason has a place among the suggestions, however many share a skill', () => {
  const candidates = [
    ...Array.from({ length: 50 }, (_, index) => ({ id: `go${index}`, skills: ['go'] })),
    ...['new', 'past', 'present', 'stranger'].map((id) => ({ id, skills: [] })),
    { id: 'both', skills: ['Go', 'Rust', 'Cobol'] },
  ];
  const circle = {
    presentTeam: new Set(['present']),
    pastTeams: new Set(['present', 'past']),
    projectSkills: ['GO', 'Rust'],
    ownSkills: ['Go'],
  };
  const found = [...suggest(candidates, circle, (id) => id === 'new')];
  expect(found.slice(0, 3)).toEqual([
    ['present', { reason: 'present-team', skills: [] }],
    ['past', { reason: 'past-team', skills: [] }],
    ['both', { reason: 'project-skills', skills: ['Go', 'Rust'] }],
  ]);
  expect(found.slice(12)).toEqual([['new', { reason: 'newcomer', skills: [] }]]);
});

test('across readers, every candidate is on the first page about as often as any other', () => {
  const entries = Array.from({ length: 100 }, (_, index) => ({ index, lot: lotOf(`per_${index}`) }));
  const seen = entries.map(() => 0);
  for (let reader = 0; reader < 2000; reader++) {
    for (const { index } of inReaderOrder(entries, `reader ${reader}`).slice(0, 20)) seen[index] += 1;
  }
  // 400 each by chance, give or take 18.
  expect(Math.min(...seen)).toBeGreaterThan(330);
  expect(Math.max(...seen)).toBeLessThan(470);
  expect(inReaderOrder(entries.toReversed(), 'ann')).toEqual(inReaderOrder(entries, 'ann'));
});

test('namesakes get the first clue that is theirs alone, or else a number', () => {
  const clues = [
    ['Designer', 'Go'],
    ['Tester', 'Go', 'Rust'],
    ['tester', 'Go', 'ann.lee'],
    ['', 'Go', null],
  ];
  const details = detailsOf(clues.map((each, index) => ({ id: String(index), clues: each })));
  expect(details.map(([, detail]) => detail)).toEqual(['Designer', 'Rust', 'ann.lee', 'no. 4']);
});
