/** The names as they are if all are free, or else all with the same number, so that one run's sheets belong together. */
export function freeNames<Key extends string>(
  names: Readonly<Record<Key, string>>,
  takenNames: Iterable<string>,
): Record<Key, string> {
  const taken = new Set([...takenNames].map((name) => name.toLowerCase()));
  for (let copy = 1; ; copy++) {
    const numbered = Object.entries<string>(names).map(
      ([key, name]) => [key, copy === 1 ? name : `${name} (${copy})`] as const,
    );
    if (numbered.every(([, name]) => !taken.has(name.toLowerCase()))) {
      return Object.fromEntries(numbered) as Record<Key, string>;
    }
  }
}
