/** Finds a person's name in free text. Only a whole name is sure: "Ann" is not in "Annual", nor in "Ann Lee". */

interface Span {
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

  /** Null if the text does not mention them. Where it is sure to, only the sure places are replaced. */
  return (given: string, isLabel = false) => {
    const text = given.normalize();
    const all = find(text, isLabel);
    if (all.length === 0) return null;
    const isSure = all.some((span) => span.isSure);
    const spans = all.filter((span) => span.isSure === isSure);
    const [{ start, end }] = spans;
    return {
      isSure,
      excerpt: { before: text.slice(0, start), name: text.slice(start, end), after: text.slice(end) },
      replacedBy: (label: string) =>
        spans.reduceRight((done, span) => done.slice(0, span.start) + label + done.slice(span.end), text),
    };
  };
}
