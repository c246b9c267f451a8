import { Link, makeStyles } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { CellAddress } from "../../model/book.ts";
import { useHost } from "../context.ts";

const useStyles = makeStyles({
  link: {
    fontSize: "inherit",
    lineHeight: "inherit",
    minHeight: "24px",
    "@media (forced-colors: active)": { color: "LinkText", textDecorationLine: "underline" },
  },
});

/** Goes to the cell in Excel. With no cell or no grid, it is plain text. */
export function CellLink({ cell, children }: { cell?: CellAddress; children: ReactNode }): ReactNode {
  const { view } = useHost().session;
  const styles = useStyles();
  if (!cell || !view) return <span>{children}</span>;
  return (
    <Link as="button" className={styles.link} onClick={() => void view.select(cell)}>
      {children}
    </Link>
  );
}
