import { Button } from "@fluentui/react-components";
import { useId, useState, type ReactNode } from "react";
import type { Run } from "../../planner/state.ts";
import { useBusy, useHost, useSessionState, useWords } from "../context.ts";
import { PagedList } from "../parts/paged-list.tsx";
import { Section } from "../parts/section.tsx";
import { useCommonStyles } from "../parts/styles.ts";

/** Only sheets that carry our mark are listed, so only those can be removed. */
export function EarlierRuns(): ReactNode {
  const words = useWords().text.runs;
  const runs = useSessionState((state) => state.runs);
  const present = useSessionState((state) => state.result?.runId);
  const earlier = runs.filter(({ id }) => id !== present).toReversed();
  if (earlier.length === 0) return null;
  return (
    <Section title={words.title}>
      <PagedList label={words.title} items={earlier} pageSize={10}>
        {(run) => <RunRow key={run.id} run={run} />}
      </PagedList>
    </Section>
  );
}

function RunRow({ run: { id, sheets } }: { run: Run }): ReactNode {
  const { session } = useHost();
  const { text, language } = useWords();
  const words = text.runs;
  const common = useCommonStyles();
  const busy = useBusy();
  const question = useId();
  const [asking, setAsking] = useState(false);
  const account = useSessionState((state) => state.input?.reading.account);
  const inUse = sheets.some((sheet) => sheet === account?.stock?.sheet || sheet === account?.order?.sheet);
  const made = new Date(Number(id));

  return (
    <div className={common.stack} onKeyDown={({ key }) => key === "Escape" && setAsking(false)}>
      <div className={common.spread}>
        <div>
          {!Number.isNaN(made.getTime()) && made.toLocaleString(language, { dateStyle: "medium", timeStyle: "short" })}
          <p className={common.help}>{sheets.join(", ")}</p>
        </div>
        <Button
          size="small"
          className={common.fixed}
          aria-label={words.removeRun(sheets[0] ?? "")}
          aria-expanded={asking}
          disabledFocusable={busy || inUse}
          onClick={() => setAsking(!asking)}
        >
          {words.remove}
        </Button>
      </div>
      {inUse && <p className={common.help}>{words.inUse}</p>}
      {asking && !inUse && (
        <div role="alertdialog" aria-labelledby={question} className={common.card}>
          <div className={common.stack}>
            <p id={question} className={common.text}>
              {words.confirm(sheets.length)}
            </p>
            <div className={common.row}>
              <Button appearance="primary" disabledFocusable={busy} onClick={() => void session.removeRun(id)}>
                {words.delete}
              </Button>
              <Button autoFocus onClick={() => setAsking(false)}>
                {text.cancel}
              </Button>
            </div>
          </div>
        </div>
      )}
    </div>
  );
}
