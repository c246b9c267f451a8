import { mapArea, parseArea } from "./address.ts";
import type { Value } from "./typing.ts";

type Operand = Value | undefined | (Value | undefined)[];

const numbers = (operands: Operand[]) => operands.flat().filter((value) => typeof value === "number");
const sum = (operands: Operand[]) => numbers(operands).reduce((total, value) => total + value, 0);

const FUNCTIONS = {
  SUM: (...operands: Operand[]) => sum(operands),
  SUBTOTAL: (code: number, ...operands: Operand[]) => (code % 100 === 9 ? sum(operands) : NaN),
  SUMPRODUCT: (...lists: Operand[][]) =>
    sum(lists[0]!.map((_, index) => lists.reduce((product, list) => product * sum([list[index]]), 1))),
};

/** Arithmetic, references and sums: enough for our totals. Anything else is `#NAME?`. */
export function evaluate(formula: string, valueAt: (row: number, column: number) => Value | undefined): Value {
  const operands: Operand[] = [];
  const code = formula.replace(/\$?[A-Z]{1,3}\$?\d+(:\$?[A-Z]{1,3}\$?\d+)?/g, (address, isRange) => {
    const values = mapArea(parseArea(address), valueAt).flat();
    return `_[${operands.push(isRange ? values : (values[0] ?? 0)) - 1}]`;
  });
  if (!/^(SUMPRODUCT\(|SUBTOTAL\(|SUM\(|_\[\d+\]|[\d.+\-*/(), ])+$/.test(code)) return { error: "#NAME?" };
  const result = new Function("_", ...Object.keys(FUNCTIONS), `return ${code}`)(operands, ...Object.values(FUNCTIONS));
  return Number.isFinite(result) ? result : { error: "#VALUE!" };
}
