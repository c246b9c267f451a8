import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Remark } from "../../model/reading.ts";
import { useHost, useWords } from "../context.ts";
import { CellLink } from "../parts/cell-link.tsx";
import { PagedList } from "../parts/paged-list.tsx";
import { Section } from "../parts/section.tsx";
import { useCommonStyles } from "../parts/styles.ts";

const marked = (color: string): { "& > li": Record<string, string> } => ({
  "& > li": { borderLeft: `3px solid ${color}`, paddingLeft: tokens.spacingHorizontalS },
});

const useStyles = makeStyles({
  problems: marked(tokens.colorStatusDangerBorder2),
  notes: marked(tokens.colorNeutralStroke1),
});

/** Problems stop a plan; notes do not. Each leads to its cell. */
export function Remarks({ kind, remarks }: { kind: "problems" | "notes"; remarks: readonly Remark[] }): ReactNode {
  const { view } = useHost().session;
  const words = useWords().text.lists;
  const common = useCommonStyles();
  const styles = useStyles();
  if (remarks.length === 0) return null;
  const title = kind === "problems" ? words.problems(remarks.length) : words.notes;
  return (
    <Section title={title}>
      {kind === "problems" && remarks.some(({ cell }) => cell) && (
        <p className={common.help}>{view ? words.selectHelp : words.fileHelp}</p>
      )}
      <PagedList label={title} items={remarks} pageSize={50} className={styles[kind]}>
        {({ cell, message }) => <CellLink cell={cell}>{message}</CellLink>}
      </PagedList>
    </Section>
  );
}
