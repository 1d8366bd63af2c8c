import { test, expect } from 'vitest';
import { mentionFinder, withSpansReplaced, excerptOf } from '@/lib/domain/name-mentions';

test.each([
  ['Ann', 'Ask Ann, or ANN’s deputy.', 'Ask X, or X’s deputy.'],
  ['Ann', 'Annual planning with Joann', null],
  ['Ann', 'Ann Lee leads it', null],
  ['Ann', 'Ann-Marie leads it', 'unsure'],
  ['Will', 'It will run', 'unsure'],
  ['Bo Lee', 'bo  lee and Bo Leeson', 'X and Bo Leeson'],
  ['Bo Lee', 'Ask Lee', 'unsure'],
  ['Zoë O’Neil', "With Zoe\u0308 O'Neil.", 'With X.'],
  ['A. (Al) Roe', 'By A. (Al) Roe', 'By X'],
  ['王伟', '王伟的项目', 'X的项目'],
  ['Дмитрий', 'Дмитрий и Дмитрийко', 'X и Дмитрийко'],
  ['ann@example.com', 'Write to ann@example.com.', 'Write to X.'],
])('“%s” in “%s”', (name, text, expected) => {
  const mention = mentionFinder([name], ['Ann Lee'])(text);
  const sure = mention?.spans.filter(({ isSure }) => isSure);
  expect(mention && (sure.length > 0 ? withSpansReplaced(mention.text, sure, 'X') : 'unsure')).toBe(expected);
});

test('one word in the name of a round or a project is never sure', () => {
  expect(mentionFinder(['May'], [])('May 2027', true).spans[0].isSure).toBe(false);
});

test('parts of the name are offered beside the whole, and the excerpt marks each', () => {
  const { text, spans } = mentionFinder(['Gus Hart'], [])(`${'x'.repeat(50)} Gus Hart; Hart, Gus.`);
  expect(spans.map(({ isSure }) => isSure)).toEqual([true, false]);
  expect(
    excerptOf(text, spans)
      .map((part) => (part.isName ? `[${part.text}]` : part.text))
      .join(''),
  ).toBe(`…${'x'.repeat(39)} [Gus Hart]; [Hart, Gus].`);
});
