import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { useWords } from "../context.ts";
import { useCommonStyles } from "./styles.ts";

const useStyles = makeStyles({
  intro: { alignItems: "center", textAlign: "center", textWrap: "balance", paddingTop: tokens.spacingVerticalL },
});

export function Intro({ children }: { children?: ReactNode }): ReactNode {
  const words = useWords().text.welcome;
  const common = useCommonStyles();
  return (
    <div className={mergeClasses(common.stack, useStyles().intro)}>
      <img src="assets/icon.svg" alt="" width={64} height={64} />
      <h2 className={common.title}>{words.title}</h2>
      <p className={common.text}>{words.lead}</p>
      {children}
    </div>
  );
}
