/** Whether a number format shows a date. `0 "mm"` has letters too, but only in quotes or beside a digit's place. */
export function isDateFormat(code: string): boolean {
  const bare = code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general|standard/gi, "");
  return /[dmyhs]/i.test(bare) && !/[#?]|(?<![s.0])0/i.test(bare);
}
