import type { ReactNode } from "react";
import { useHost, useSessionState, useWords } from "../context.ts";
import { useCommonStyles } from "../parts/styles.ts";
import { EarlierRuns } from "./earlier-runs.tsx";
import { Groups } from "./groups.tsx";
import { Headline } from "./headline.tsx";
import { Shortfalls } from "./shortfalls.tsx";
import { WhatIf } from "./what-if.tsx";

export function ResultView(): ReactNode {
  const { writes } = useHost();
  const { text } = useWords();
  const common = useCommonStyles();
  const result = useSessionState((state) => state.result);
  return (
    <div>
      {result ? (
        <div key={result.runId} className={common.sections}>
          <Headline result={result} />
          <Shortfalls result={result} />
          <Groups result={result} />
          <WhatIf result={result} />
          {writes && <EarlierRuns />}
        </div>
      ) : (
        <div className={common.sections}>
          <p className={common.text}>{text.result.none}</p>
          {writes && <EarlierRuns />}
        </div>
      )}
    </div>
  );
}
