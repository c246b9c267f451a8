export function gcd(a: number, b: number): number {
  return b === 0 ? a : gcd(b, a % b);
}

export function sum<T>(values: Iterable<T>, valueOf: (value: T) => number): number {
  let total = 0;
  for (const value of values) total += valueOf(value);
  return total;
}

/** Unlike `Math.max(...)`, safe for long lists. */
export function greatest<T>(values: Iterable<T>, valueOf: (value: T) => number): number {
  let most = -Infinity;
  for (const value of values) most = Math.max(most, valueOf(value));
  return most;
}

export function least<T>(values: Iterable<T>, valueOf: (value: T) => number): number {
  return -greatest(values, (value) => -valueOf(value));
}

export function range(length: number): number[] {
  return Array.from({ length }, (_, index) => index);
}

/** The first index below `length` that passes a test which, once true, stays true; else `length`. */
export function firstIndex(length: number, test: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

export function groupBy<T, Key>(values: Iterable<T>, keyOf: (value: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const value of values) {
    const key = keyOf(value);
    const group = groups.get(key);
    if (group) group.push(value);
    else groups.set(key, [value]);
  }
  return groups;
}
