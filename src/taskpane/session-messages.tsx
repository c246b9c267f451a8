import { Button, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { useHost, useSessionState, useWords } from "./context.ts";
import { Message } from "./parts/message.tsx";
import { useCommonStyles } from "./parts/styles.ts";

const useStyles = makeStyles({
  messages: { flexShrink: 0, maxHeight: "50%", overflowY: "auto" },
  slot: { ":not(:empty)": { padding: tokens.spacingHorizontalS } },
});

/** The session's fault and notice, just above the button that most of them answer. */
export function SessionMessages(): ReactNode {
  const { session } = useHost();
  const words = useWords().text.fault;
  const common = useCommonStyles();
  const styles = useStyles();
  const fault = useSessionState((state) => state.fault);
  const notice = useSessionState((state) => state.notice);

  const button = (label: string, act: () => Promise<unknown>): ReactElement => (
    <Button size="small" onClick={() => void act()}>
      {label}
    </Button>
  );

  function cure(): ReactElement | undefined {
    if (fault?.step === "refresh") return button(words.readAgain, session.refresh);
    if (fault?.step === "write" && fault.code !== "input-changed") return button(words.writeAgain, session.writeAgain);
    if (fault?.step === "read" && (fault.code === "protected" || fault.code === "read-only")) {
      return button(words.planInPane, () => session.optimize({ from: "pane", write: false }));
    }
    return undefined;
  }

  return (
    <div className={styles.messages}>
      <div role="alert" className={styles.slot}>
        {fault && (
          <Message intent="error" action={cure()} onDismiss={() => session.dismiss("fault")}>
            {fault.message}
            {fault.detail && <p className={common.help}>{fault.detail}</p>}
          </Message>
        )}
      </div>
      <div role="status" className={styles.slot}>
        {notice && (
          <Message intent={notice.code === "improved" ? "success" : "info"} onDismiss={() => session.dismiss("notice")}>
            {notice.message}
          </Message>
        )}
      </div>
    </div>
  );
}
