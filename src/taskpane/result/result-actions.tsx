import { Button, makeStyles, mergeClasses, Spinner, tokens } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import { canImprove } from "../../planner/optimizing.ts";
import type { Result } from "../../planner/state.ts";

import { useBusy, useHost, useSessionState, useWords } from "../context.ts";
import { CellLink } from "../parts/cell-link.tsx";
import { Message } from "../parts/message.tsx";
import { useCommonStyles } from "../parts/styles.ts";
import { download, fileName } from "./download.ts";

const useStyles = makeStyles({
  sheets: { gap: `0 ${tokens.spacingHorizontalM}` },
  buttons: { maxWidth: "340px", "& > button": { flexGrow: 1 } },
  status: { ":empty": { position: "absolute" } },
});

export function ResultActions({ result }: { result: Result }): ReactNode {
  const { session, writes, openFile } = useHost();
  const { text } = useWords();
  const words = text.result;
  const common = useCommonStyles();
  const styles = useStyles();
  const busy = useBusy();
  const [copy, setCopy] = useState<"making" | "opened" | "downloaded">();
  const name = fileName(words.fileName, result.date);

  /** Some of Office's web views swallow downloads, so in Excel the copy first tries to open as a workbook. */
  async function makeCopy(open: typeof openFile): Promise<void> {
    setCopy("making");
    const made = await session.copy(async (file) => {
      const opened = await open?.(file).then(
        () => true,
        () => false,
      );
      if (!opened) download(file, name);
      setCopy(opened ? "opened" : "downloaded");
    });
    if (!made) setCopy(undefined);
  }

  const downloadInstead = (
    <Button size="small" onClick={() => void makeCopy(undefined)}>
      {words.download}
    </Button>
  );

  return (
    <>
      {writes && <Whereabouts result={result} />}
      <div className={mergeClasses(common.row, styles.buttons)}>
        <Button
          appearance={writes ? "secondary" : "primary"}
          icon={copy === "making" ? <Spinner size="extra-tiny" aria-hidden /> : undefined}
          disabledFocusable={copy === "making"}
          onClick={() => void makeCopy(openFile)}
        >
          {writes ? words.copy : words.save}
        </Button>
        {canImprove(result) && (
          <Button disabledFocusable={busy} onClick={() => void session.searchLonger()}>
            {words.searchLonger}
          </Button>
        )}
      </div>
      <div role="status" className={styles.status}>
        {(copy === "opened" || copy === "downloaded") && (
          <Message
            intent="success"
            action={copy === "opened" ? downloadInstead : undefined}
            onDismiss={() => setCopy(undefined)}
          >
            {copy === "opened" ? words.copyOpened : words.copyDownloaded(name)}
          </Message>
        )}
      </div>
    </>
  );
}

function Whereabouts({ result: { placement, stale } }: { result: Result }): ReactNode {
  const { session } = useHost();
  const words = useWords().text.result;
  const common = useCommonStyles();
  const styles = useStyles();
  const busy = useBusy();
  const explained = useSessionState((state) => state.fault?.step === "write");
  if (placement) {
    return (
      <div>
        <p className={common.help}>{words.writtenTo}</p>
        <div className={mergeClasses(common.row, styles.sheets)}>
          {placement.sheets.map((sheet) => (
            <CellLink key={sheet} cell={{ sheet, row: 0, column: 0 }}>
              {sheet}
            </CellLink>
          ))}
        </div>
      </div>
    );
  }
  if (busy) return null;
  const write = (
    <Button size="small" onClick={() => void session.writeAgain()}>
      {words.write}
    </Button>
  );
  return (
    <Message intent="info" action={stale || explained ? undefined : write}>
      {words.notWritten}
    </Message>
  );
}
