import { Button, mergeClasses, Select } from "@fluentui/react-components";
import { ChevronLeft20Regular } from "@fluentui/react-icons/svg/chevron-left";
import { ChevronRight20Regular } from "@fluentui/react-icons/svg/chevron-right";
import { useState, type ReactNode } from "react";
import { formatNumber } from "../../text/format.ts";
import { useWords } from "../context.ts";
import { useCommonStyles } from "./styles.ts";

interface Props<Item> {
  readonly label: string;
  readonly items: readonly Item[];
  readonly pageSize?: number;
  readonly className?: string;
  readonly children: (item: Item, index: number) => ReactNode;
}

/** Draws one page at a time, so a list of any length costs the same. */
export function PagedList<Item>({ label, items, pageSize = 20, className, children }: Props<Item>): ReactNode {
  const { text, language } = useWords();
  const common = useCommonStyles();
  const [wanted, turnTo] = useState(0);
  const pages = Math.ceil(items.length / pageSize);
  const page = Math.max(0, Math.min(wanted, pages - 1));
  const first = page * pageSize;
  const number = (value: number): string => formatNumber(value, language);

  return (
    <>
      {pages > 1 && (
        <div className={common.spread}>
          <Button
            size="small"
            icon={<ChevronLeft20Regular />}
            aria-label={text.pager.previous(label)}
            disabledFocusable={page === 0}
            onClick={() => turnTo(page - 1)}
          />
          <Select
            size="small"
            aria-label={text.pager.page(label)}
            value={page}
            onChange={(_, { value }) => turnTo(Number(value))}
          >
            {Array.from({ length: pages }, (_, at) => (
              <option key={at} value={at}>
                {text.pager.range(
                  number(at * pageSize + 1),
                  number(Math.min((at + 1) * pageSize, items.length)),
                  number(items.length),
                )}
              </option>
            ))}
          </Select>
          <Button
            size="small"
            icon={<ChevronRight20Regular />}
            aria-label={text.pager.next(label)}
            disabledFocusable={page === pages - 1}
            onClick={() => turnTo(page + 1)}
          />
        </div>
      )}
      <ul aria-label={label} className={mergeClasses(common.stack, common.list, className)}>
        {items.slice(first, first + pageSize).map((item, at) => (
          <li key={first + at}>{children(item, first + at)}</li>
        ))}
      </ul>
    </>
  );
}
