import type { Area } from "../../model/book.ts";

type Growing = { -readonly [Key in keyof Area]: Area[Key] };

/**
 * Covers the cells of each value with rectangles: runs along a row, joined with equal runs below.
 * Cells for which `valueOf` gives undefined are left out.
 */
export function rectanglesByValue<Cell, Value>(
  rows: readonly (readonly Cell[])[],
  valueOf: (cell: Cell) => Value | undefined,
): Map<Value, Area[]> {
  const found = new Map<Value, Area[]>();
  let above = new Map<number, { value: Value; area: Growing }>();
  rows.forEach((cells, top) => {
    const here: typeof above = new Map();
    const values = cells.map(valueOf);
    for (let left = 0, end = 0; left < values.length; left = end) {
      const value = values[left];
      while (end < values.length && values[end] === value) end++;
      if (value === undefined) continue;
      let run = above.get(left);
      if (run?.value !== value || run.area.columns !== end - left) {
        run = { value, area: { top, left, rows: 0, columns: end - left } };
        if (!found.has(value)) found.set(value, []);
        found.get(value)!.push(run.area);
      }
      run.area.rows++;
      here.set(left, run);
    }
    above = here;
  });
  return found;
}
