import { distance } from 'fastest-levenshtein';

const CYRILLIC_TWINS = 'авекмнорстух';
const LATIN_TWINS = 'abekmhopctyx';

/** Lower case, with the Cyrillic letters that look Latin made Latin: «А1» and "A1" are one name to a reader. */
export function foldLookalikes(text: string): string {
  return text.toLowerCase().replace(/[авекмнорстух]/g, (letter) => LATIN_TWINS[CYRILLIC_TWINS.indexOf(letter)]);
}

/** Edit distance, except that a name with its unit left off (`height` for `height_m`) counts as very close. */
function remoteness(typed: string, known: string): number {
  const [a, b] = [foldLookalikes(typed.slice(0, 100)), foldLookalikes(known)];
  const edits = distance(a, b);
  return a.length >= 3 && (b.includes(a) || (b.length >= 4 && a.includes(b)))
    ? Math.min(edits, 1 + edits / 100)
    : edits;
}

/** The known names, nearest to the typed one first. */
export function byNearness(typed: string, known: readonly string[]): string[] {
  return known.toSorted((a, b) => remoteness(typed, a) - remoteness(typed, b));
}

/** The name that was probably meant, if any is close enough. */
export function suggest(typed: string, known: readonly string[]): string | undefined {
  const [nearest] = byNearness(typed, known);
  return nearest !== undefined && remoteness(typed, nearest) <= Math.max(2, typed.length / 2.5) ? nearest : undefined;
}
