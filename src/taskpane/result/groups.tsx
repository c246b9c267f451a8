import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Group, Layout } from "../../model/plan.ts";
import type { Result } from "../../planner/state.ts";
import { formatBareLength, formatLength, formatNumber, type LengthStyle } from "../../text/format.ts";
import { useLengthStyle, useWords } from "../context.ts";
import { CellLink } from "../parts/cell-link.tsx";
import { Disclosure } from "../parts/disclosure.tsx";
import { PagedList } from "../parts/paged-list.tsx";
import { Section } from "../parts/section.tsx";
import { useCommonStyles } from "../parts/styles.ts";
import { useWide } from "../use-wide.ts";
import { BarDiagram } from "./bar-diagram.tsx";
import { marksOf } from "./shortfalls.tsx";

const FEW_LAYOUTS = 20;

const useStyles = makeStyles({
  groups: {
    gap: 0,
    "& > li": { borderTop: `1px solid ${tokens.colorNeutralStroke2}`, paddingBlock: tokens.spacingVerticalXXS },
  },
  layouts: { gap: tokens.spacingVerticalM, paddingBottom: tokens.spacingVerticalS },
});

export function Groups({ result }: { result: Result }): ReactNode {
  const { text, terms } = useWords();
  const words = text.groups;
  const common = useCommonStyles();
  const styles = useStyles();
  const style = useLengthStyle(result.account);
  const { groups } = result.plan;
  const allOpen = useWide() && result.plan.summary.layouts <= FEW_LAYOUTS;
  if (groups.length === 0) return null;

  const summary = ({ material, figures }: Group, index: number): ReactNode => (
    <>
      {[terms.group(index + 1), material].filter(Boolean).join(" · ")}
      <div className={common.help}>
        {[
          terms.count.bars(figures.bars),
          terms.count.pieces(figures.pieces),
          words.loss(formatLength(figures.loss, style)),
        ].join(" · ")}
      </div>
    </>
  );

  return (
    <Section title={words.title}>
      <PagedList label={words.title} items={groups} pageSize={10} className={styles.groups}>
        {(group, index) => (
          <Disclosure summary={summary(group, index)} startsOpen={index === 0 || allOpen}>
            {result.placement?.groups[index] && <CellLink cell={result.placement.groups[index]}>{words.show}</CellLink>}
            <Layouts group={group} label={terms.group(index + 1)} result={result} />
          </Disclosure>
        )}
      </PagedList>
    </Section>
  );
}

function Layouts({ group, label, result }: { group: Group; label: string; result: Result }): ReactNode {
  const common = useCommonStyles();
  const styles = useStyles();
  const style = useLengthStyle(result.account);
  const longest = group.bars.reduce((most, { stockLength }) => Math.max(most, stockLength), 0);
  const lengths = [...new Set(group.bars.flatMap(({ cuts }) => cuts.map(({ length }) => length)))];
  return (
    <PagedList label={label} items={group.bars} pageSize={25} className={styles.layouts}>
      {(layout) => (
        <>
          <LayoutTitle layout={layout} style={style} />
          <BarDiagram
            layout={layout}
            longest={longest}
            lengths={lengths}
            settings={result.job.settings}
            style={style}
          />
          <p className={common.help}>{cutsText(layout, style)}</p>
        </>
      )}
    </PagedList>
  );
}

function LayoutTitle({ layout, style }: { layout: Layout; style: LengthStyle }): ReactNode {
  const words = useWords().text.groups;
  const common = useCommonStyles();
  const { count, stockLength, remainder, reusable } = layout;
  const rest = remainder === 0 ? words.exact : words[reusable ? "keep" : "scrap"](formatLength(remainder, style));
  return (
    <div className={common.spread}>
      <span>{`${formatNumber(count, style.language)} × ${formatLength(stockLength, style)}`}</span>
      <span className={common.help}>{rest}</span>
    </div>
  );
}

function cutsText({ cuts }: Layout, style: LengthStyle): string {
  return cuts
    .map(({ count, length, pieces }) => {
      const marks = marksOf(pieces);
      const cut = `${formatNumber(count, style.language)}\u00a0×\u00a0${formatBareLength(length, style)}`;
      return marks ? `${cut} (${marks})` : cut;
    })
    .join(" + ");
}
