import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { Fragment, useState, type ReactNode } from "react";
import { areaName, columnName } from "../../model/book.ts";
import type { Account, ColumnRole, ListAccount, ListKind } from "../../model/reading.ts";
import type { Input } from "../../planner/state.ts";
import { formatLength, formatNumber } from "../../text/format.ts";
import { useBusy, useLengthStyle, useWords } from "../context.ts";
import { CellLink } from "../parts/cell-link.tsx";
import { Disclosure } from "../parts/disclosure.tsx";
import { Message } from "../parts/message.tsx";
import { PagedList } from "../parts/paged-list.tsx";
import { Section } from "../parts/section.tsx";
import { useCommonStyles } from "../parts/styles.ts";
import { ListPicker } from "./list-picker.tsx";

const useStyles = makeStyles({
  facts: {
    display: "grid",
    gridTemplateColumns: "auto auto",
    gap: `${tokens.spacingVerticalXXS} ${tokens.spacingHorizontalM}`,
    margin: 0,
    "& dt": { color: tokens.colorNeutralForeground2 },
    "& dd": { margin: 0, textAlign: "end" },
  },
});

export function ListCard({ kind, input }: { kind: ListKind; input: Input }): ReactNode {
  const { text, labels } = useWords();
  const common = useCommonStyles();
  const busy = useBusy();

  const { account } = input.reading;
  const list = account[kind];
  const [asked, setPicking] = useState<boolean>();
  const picking = asked ?? !list;
  const change = (
    <Button
      size="small"
      aria-label={text.lists.changeList[kind]}
      aria-expanded={picking}
      disabledFocusable={busy}
      onClick={() => setPicking(!picking)}
    >
      {text.lists.change}
    </Button>
  );
  return (
    <Section card title={labels.sheets[kind]} action={change}>
      {picking ? (
        <ListPicker
          kind={kind}
          book={input.book}
          remembered={input.stated.choices[kind]}
          found={list}
          takesFocus={asked === true}
          onClose={() => setPicking(false)}
        />
      ) : list ? (
        <ListFacts kind={kind} list={list} account={account} />
      ) : (
        <p className={common.text}>{text.lists.notFound}</p>
      )}
    </Section>
  );
}

function ListFacts({ kind, list, account }: { kind: ListKind; list: ListAccount; account: Account }): ReactNode {
  const { text, labels, language } = useWords();
  const words = text.lists;
  const common = useCommonStyles();
  const styles = useStyles();
  const style = useLengthStyle(account);
  const { sheet, area, skipped } = list;
  const columns = (Object.entries(list.columns) as [ColumnRole, number][])
    .sort(([, one], [, other]) => one - other)
    .map(
      ([role, column]) =>
        `${labels.columns[role === "profile" && list.columns.grade === undefined ? "material" : role]}\u00a0(${columnName(column)})`,
    );
  const facts = [
    [words.rows, formatNumber(list.rows, language)],
    [words.quantity[kind], formatNumber(list.quantity, language)],
    [words.totalLength, formatLength(list.totalLength, style)],
    ...(list.unlimitedRows > 0 ? [[words.unlimited, formatNumber(list.unlimitedRows, language)]] : []),
    [words.unit, list.unit],
  ];

  return (
    <>
      <div>
        <CellLink cell={{ sheet, row: area.top, column: area.left }}>{`${sheet}!${areaName(area)}`}</CellLink>
        <p className={common.help}>{`${words.columns}: ${columns.join(", ")}`}</p>
      </div>
      <dl className={styles.facts}>
        {facts.map(([label, value]) => (
          <Fragment key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </Fragment>
        ))}
      </dl>
      {list.hiddenRows > 0 && <Message intent="info">{words.hidden(list.hiddenRows)}</Message>}
      {skipped.length > 0 && (
        <Disclosure summary={words.skipped(skipped.length)} startsOpen={skipped.length <= 3}>
          <PagedList label={words.skipped(skipped.length)} items={skipped}>
            {({ row, reason }) => (
              <CellLink cell={{ sheet, row, column: area.left }}>{`${words.row(row + 1)}: ${reason}`}</CellLink>
            )}
          </PagedList>
        </Disclosure>
      )}
    </>
  );
}
