import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';

// The project's own settings, less the types: working them out is slow, and this rule reads none.
const eslint = new ESLint({ overrideConfig: tseslint.configs.disableTypeChecked });

async function refusals(code, filePath = 'components/sample.tsx') {
  const [{ messages, fatalErrorCount }] = await eslint.lintText(code, { filePath });
  expect(fatalErrorCount).toBe(0);
  return messages
    .filter(({ ruleId, severity }) => ruleId === 'tercet/only-clean-ups' && severity === 2)
    .map(({ messageId }) => messageId);
}

test.each([
  ['useEffect(() => { if (row) return row.scrollIntoView(); list.focus(); })', 'returned'],
  ['useEffect(() => heading.current?.focus(), [])', 'returned'],
  ['React.useLayoutEffect(function () { return scrollTo(0, 0); })', 'returned'],
  ['useInsertionEffect(() => (shown = true))', 'returned'],
  ['useEffect(() => isOpen && (() => close()))', 'returned'],
  ['useEffect(() => (isOpen ? () => close() : open()))', 'returned'],
  ['useEffect(() => { const moved = row.scrollIntoView(); return moved; })', 'returned'],
  ['useEffect(show); function show() { return row.scrollIntoView(); }', 'returned'],
  ['const show = useCallback(() => row.scrollIntoView(), []); useEffect(show)', 'returned'],
  ['<li ref={(row) => row?.scrollIntoView()} />', 'returned'],
  ['const show = (row) => row?.scrollIntoView(); <li ref={show} />', 'returned'],
  ['useEffect(async () => { await load(); })', 'async'],
  ['function useOnce(effect) { useEffect(effect, []); }', 'hidden'],
])('lint refuses %s', async (code, reason) => {
  expect(await refusals(code)).toEqual([reason]);
});

test.each([
  'useEffect(() => { if (!row) return; row.scrollIntoView(); })',
  'useEffect(() => void row.scrollIntoView())',
  'useEffect(() => () => clearTimeout(timer))',
  'useEffect(() => (isOpen ? () => close() : undefined))',
  'useEffect(() => { const stop = () => clearTimeout(timer); return stop; })',
  'useEffect(() => { function step() { return next(); } rows.map((row) => row.id); step(); })',
  'function mark() { row.tabIndex = 0; } useLayoutEffect(mark)',
  'const row = useRef(null); <li ref={row} onClick={() => row.current.focus()} />',
])('lint allows %s', async (code) => {
  expect(await refusals(code)).toEqual([]);
});

test.each(['app/page.tsx', 'lib/client/use-sample.ts'])('the rule holds in %s too', async (file) => {
  expect(await refusals('useEffect(() => scrollTo(0, 0))', file)).toEqual(['returned']);
});
