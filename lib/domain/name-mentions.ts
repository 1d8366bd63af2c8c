/** Finds a person's name in free text. Only a whole name is sure: "Ann" is not in "Annual", nor in "Ann Lee". */

export interface Span {
  start: number;
  end: number;
  isSure: boolean;
}

/** A letter that would carry a word on. These scripts put no spaces between words. */
const LETTER = String.raw`(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}])[\p{L}\p{M}\p{N}]`;
const SHORTEST_PART = 3;

const wordsOf = (name: string) => name.normalize().trim().split(/\s+/);

function spansOf(text: string, name: string) {
  const words = wordsOf(name).map((word) =>
    word.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replace(/['’]/g, `['’]`),
  );
  const pattern = new RegExp(`(?<!${LETTER})${words.join('\\s+')}(?!${LETTER})`, 'giu');
  return [...text.matchAll(pattern)].map(({ 0: found, index }) => ({
    found,
    start: index,
    end: index + found.length,
  }));
}

/** `names` are the person's, past ones and their address included. `others` are everyone else's. */
export function mentionFinder(names: string[], others: string[]) {
  const parts = [...new Set(names.flatMap(wordsOf))].filter(
    (part) => part.length >= SHORTEST_PART && !names.includes(part),
  );
  const lowered = [...names, ...parts].map((name) => wordsOf(name)[0].toLowerCase().split(/['’]/)[0]);
  const mayHold = (text: string) => lowered.some((word) => text.toLowerCase().includes(word));
  const confusable = [...new Set(others)].filter((other) => mayHold(other.normalize()));

  /** In a short label, such as the round "May 2027", one word is never sure to be a name. */
  function find(text: string, isLabel: boolean): Span[] {
    if (!mayHold(text)) return [];
    const theirs = confusable.flatMap((other) => spansOf(text, other));
    const spans: Span[] = [];
    for (const name of [...names.toSorted((one, other) => other.length - one.length), ...parts]) {
      const isOneWord = wordsOf(name).length === 1 && !name.includes('@');
      for (const { found, start, end } of spansOf(text, name)) {
        const isInLongerName = theirs.some(
          (span) => span.start <= start && end <= span.end && span.found.length > found.length,
        );
        if (isInLongerName || spans.some((span) => span.start < end && start < span.end)) continue;
        const isLowerCase = found === found.toLowerCase() && found !== found.toUpperCase();
        if (isLowerCase && parts.includes(name)) continue;
        const isHyphenated = /\p{L}-$/u.test(text.slice(0, start)) || /^-\p{Lu}/u.test(text.slice(end));
        const isDoubtful = parts.includes(name) || isHyphenated || (isOneWord && (isLowerCase || isLabel));
        spans.push({ start, end, isSure: !isDoubtful });
      }
    }
    return spans.sort((one, other) => one.start - other.start);
  }

  /** Null if the text does not mention them. */
  return (given: string, isLabel = false) => {
    const text = given.normalize();
    const spans = joined(text, find(text, isLabel));
    return spans.length === 0 ? null : { text, spans };
  };
}

/** "Hart, Gus" is one mention. */
function joined(text: string, spans: Span[]): Span[] {
  return spans.reduce<Span[]>((done, span) => {
    const last = done.at(-1);
    const follows = last && !last.isSure && !span.isSure && /^,? $/.test(text.slice(last.end, span.start));
    return follows ? done.with(-1, { ...last, end: span.end }) : [...done, span];
  }, []);
}

export const withSpansReplaced = (text: string, spans: Span[], label: string) =>
  spans.reduceRight((done, { start, end }) => done.slice(0, start) + label + done.slice(end), text);

const AROUND = 40;

/** The text as its spans and what stands between them, with long stretches cut short. */
export function excerptOf(text: string, spans: Span[]): { text: string; isName: boolean }[] {
  const between = (from: number | undefined, to: number | undefined) => {
    const letters = [...text.slice(from, to)];
    const [head, tail] = [from === undefined ? 0 : AROUND, to === undefined ? 0 : AROUND];
    if (letters.length > head + tail) letters.splice(head, letters.length - head - tail, '…');
    return { text: letters.join(''), isName: false };
  };
  return [
    ...spans.flatMap(({ start, end }, index) => [
      between(spans[index - 1]?.end, start),
      { text: text.slice(start, end), isName: true },
    ]),
    between(spans.at(-1)!.end, undefined),
  ];
}
