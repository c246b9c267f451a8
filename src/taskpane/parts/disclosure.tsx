import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { ChevronDown20Regular } from "@fluentui/react-icons/svg/chevron-down";
import { ChevronRight20Regular } from "@fluentui/react-icons/svg/chevron-right";
import { useState, type ReactNode } from "react";
import { useCommonStyles } from "./styles.ts";

interface Props {
  readonly summary: ReactNode;
  readonly startsOpen?: boolean;
  readonly children: ReactNode;
}

const useStyles = makeStyles({
  button: {
    width: "100%",
    justifyContent: "flex-start",
    textAlign: "start",
    paddingInline: 0,
    color: tokens.colorNeutralForeground1,
    "& > span": { flexShrink: 0 },
  },
  body: { paddingBlock: tokens.spacingVerticalXS },
});

/** What is closed is not drawn. */
export function Disclosure({ summary, startsOpen = false, children }: Props): ReactNode {
  const [open, setOpen] = useState(startsOpen);
  const common = useCommonStyles();
  const styles = useStyles();
  return (
    <div>
      <Button
        appearance="subtle"
        className={styles.button}
        icon={open ? <ChevronDown20Regular /> : <ChevronRight20Regular />}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        <div>{summary}</div>
      </Button>
      {open && <div className={mergeClasses(common.stack, styles.body)}>{children}</div>}
    </div>
  );
}
