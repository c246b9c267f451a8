import { mergeClasses } from "@fluentui/react-components";
import { useId, type ReactNode } from "react";
import { useCommonStyles } from "./styles.ts";

interface Props {
  readonly title: string;
  readonly card?: boolean;
  /** Stands beside the title. */
  readonly action?: ReactNode;
  readonly children: ReactNode;
}

export function Section({ title, card, action, children }: Props): ReactNode {
  const common = useCommonStyles();
  const id = useId();
  return (
    <section role="group" aria-labelledby={id} className={mergeClasses(common.stack, card && common.card)}>
      <div className={common.spread}>
        <h2 id={id} className={common.heading}>
          {title}
        </h2>
        {action}
      </div>
      {children}
    </section>
  );
}
