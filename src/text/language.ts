export const LANGUAGES = ["en", "sl", "de"] as const;
export type Language = (typeof LANGUAGES)[number];

/** The language for a locale such as `de-AT` or `sl_SI.UTF-8`; English where we have no better. */
export function languageOf(locale: string | undefined): Language {
  const code = locale?.toLowerCase().split(/[^a-z]/)[0];
  return LANGUAGES.find((language) => language === code) ?? "en";
}
