import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { ArrowSync20Regular } from "@fluentui/react-icons/svg/arrow-sync";
import type { ReactNode } from "react";
import type { Remark } from "../../model/reading.ts";
import { useBusy, useHost, useSessionState, useWords } from "../context.ts";
import { CellLink } from "../parts/cell-link.tsx";
import { PagedList } from "../parts/paged-list.tsx";
import { Section } from "../parts/section.tsx";
import { useCommonStyles } from "../parts/styles.ts";
import { ListCard } from "./list-card.tsx";

const useStyles = makeStyles({
  problems: {
    "& > li": { borderLeft: `3px solid ${tokens.colorStatusDangerBorder2}`, paddingLeft: tokens.spacingHorizontalS },
  },
  notes: {
    "& > li": { borderLeft: `3px solid ${tokens.colorNeutralStroke1}`, paddingLeft: tokens.spacingHorizontalS },
  },
});

/** What was read, and everything that stands in the way of a plan. */
export function ListsView(): ReactNode {
  const { session } = useHost();
  const words = useWords().text.lists;
  const common = useCommonStyles();
  const styles = useStyles();
  const input = useSessionState((state) => state.input);
  const busy = useBusy();
  const problems = input && !input.reading.ok ? input.reading.problems : [];
  const notes = input?.reading.account.notes ?? [];
  const remark = ({ cell, message }: Remark): ReactNode => <CellLink cell={cell}>{message}</CellLink>;

  return (
    <div className={common.sections}>
      {problems.length > 0 && (
        <Section title={words.problems(problems.length)}>
          {session.view && problems.some(({ cell }) => cell) && <p className={common.help}>{words.selectHelp}</p>}
          <PagedList label={words.problems(problems.length)} items={problems} pageSize={50} className={styles.problems}>
            {remark}
          </PagedList>
        </Section>
      )}
      {input && (
        <div className={common.stack}>
          <ListCard kind="stock" input={input} />
          <ListCard kind="order" input={input} />
        </div>
      )}
      {notes.length > 0 && (
        <Section title={words.notes}>
          <PagedList label={words.notes} items={notes} className={styles.notes}>
            {remark}
          </PagedList>
        </Section>
      )}
      {session.view && (
        <Button
          className={common.start}
          icon={<ArrowSync20Regular />}
          disabledFocusable={busy}
          onClick={() => void session.refresh()}
        >
          {words.refresh}
        </Button>
      )}
    </div>
  );
}
