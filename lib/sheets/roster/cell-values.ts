import type { RosterField } from '../choices';
import { isTerm } from '../languages/lexicon';
import type { Mention } from '../names/recogniser';

export type RosterRow = (field: RosterField) => Mention;

export const PLACEHOLDER = /^(-+|n\/?a|none|null)$/i;

/** True for a yes, false for a no, and otherwise undefined. */
export function yesOrNo(text: string): boolean | undefined {
  if (/^1([.,]0+)?$/.test(text) || isTerm(text, 'yes')) return true;
  return /^0([.,]0+)?$/.test(text) || isTerm(text, 'no') ? false : undefined;
}

/** Empties a field, where a blank cell would leave it as it is. */
export const saysNone = (text: string) => PLACEHOLDER.test(text) || isTerm(text, 'emptied');
