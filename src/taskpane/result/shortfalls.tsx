import type { ReactNode } from "react";
import type { Purchase, Share } from "../../model/plan.ts";
import type { Result } from "../../planner/state.ts";
import { formatLength, formatNumber } from "../../text/format.ts";
import { useLengthStyle, useWords } from "../context.ts";
import { PagedList } from "../parts/paged-list.tsx";
import { Section } from "../parts/section.tsx";
import { useCommonStyles } from "../parts/styles.ts";

const MARKS_SHOWN = 4;

export function marksOf(pieces: readonly Share[]): string {
  const marks = [...new Set(pieces.flatMap(({ mark }) => mark ?? []))];
  return marks.slice(0, MARKS_SHOWN).join(", ") + (marks.length > MARKS_SHOWN ? ", …" : "");
}

/** What the stock on hand does not cover: uncut pieces, and bars to buy. */
export function Shortfalls({ result: { plan, account } }: { result: Result }): ReactNode {
  const { text, terms, language } = useWords();
  const words = text.result;
  const common = useCommonStyles();
  const style = useLengthStyle(account);

  const line = ({ quantity, length, material }: Purchase): ReactNode => (
    <>
      <span className={common.strong}>{`${formatNumber(quantity, language)} × ${formatLength(length, style)}`}</span>
      {material && ` ${material}`}
    </>
  );
  const toBuy = (title: string, bars: readonly Purchase[]): ReactNode =>
    bars.length > 0 && (
      <Section title={title}>
        <PagedList label={title} items={bars} pageSize={10}>
          {line}
        </PagedList>
      </Section>
    );

  return (
    <>
      {plan.uncut.length > 0 && (
        <Section title={words.uncut}>
          <PagedList label={words.uncut} items={plan.uncut} pageSize={10}>
            {(uncut) => (
              <>
                {line(uncut)}
                <p className={common.help}>
                  {[terms.uncutReasons[uncut.reason], marksOf(uncut.pieces)].filter(Boolean).join(" · ")}
                </p>
              </>
            )}
          </PagedList>
        </Section>
      )}
      {toBuy(words.purchases, plan.purchases)}
      {toBuy(words.toFinish, plan.toFinish)}
    </>
  );
}
