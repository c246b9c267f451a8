import { formatNumber } from "../format.ts";
import type { Language } from "../language.ts";

type Forms = Partial<Record<Intl.LDMLPluralRule, string>> & { readonly other: string };

/** Makes phrases that agree with their number, which takes the place of `#`. */
export function counted(language: Language): (forms: Forms) => (count: number) => string {
  const rules = new Intl.PluralRules(language);
  return (forms) => (count) => (forms[rules.select(count)] ?? forms.other).replace("#", formatNumber(count, language));
}
