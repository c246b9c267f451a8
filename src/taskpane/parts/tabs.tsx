import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { KeyboardEvent, ReactNode } from "react";

interface Props<Id extends string> {
  /** The panels' ids. A panel's tab has the id `<id>-tab`. */
  readonly ids: readonly Id[];
  readonly labels: Readonly<Record<Id, string>>;
  readonly selected: Id;
  readonly onSelect: (id: Id) => void;
}

const useStyles = makeStyles({
  tabs: {
    display: "flex",
    paddingInline: tokens.spacingHorizontalXS,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  tab: {
    position: "relative",
    minWidth: 0,
    height: "42px",
    fontWeight: tokens.fontWeightRegular,
    "@media (forced-colors: active)": { ":not(:focus-visible)": { border: "1px solid Canvas" } },
  },
  selected: {
    color: tokens.colorNeutralForeground1,
    fontWeight: tokens.fontWeightSemibold,
    "::after": {
      content: '""',
      position: "absolute",
      inset: `auto ${tokens.spacingHorizontalM} 0`,
      height: tokens.strokeWidthThicker,
      borderRadius: tokens.borderRadiusCircular,
      backgroundColor: tokens.colorCompoundBrandStroke,
      "@media (forced-colors: active)": { backgroundColor: "Highlight" },
    },
  },
});

/** Fluent's own TabList adds hidden tab stops to the page, which fail the accessibility check. */
export function Tabs<Id extends string>({ ids, labels, selected, onSelect }: Props<Id>): ReactNode {
  const styles = useStyles();

  function onKeyDown(event: KeyboardEvent): void {
    const at = ids.indexOf(selected);
    const target = { ArrowRight: (at + 1) % ids.length, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
    const id = target === undefined ? undefined : ids.at(target);
    if (!id) return;
    event.preventDefault();
    onSelect(id);
    document.getElementById(`${id}-tab`)?.focus();
  }

  return (
    <div role="tablist" className={styles.tabs} onKeyDown={onKeyDown}>
      {ids.map((id) => (
        <Button
          key={id}
          id={`${id}-tab`}
          role="tab"
          appearance="subtle"
          className={mergeClasses(styles.tab, id === selected && styles.selected)}
          aria-controls={id}
          aria-selected={id === selected}
          tabIndex={id === selected ? 0 : -1}
          onClick={() => onSelect(id)}
        >
          {labels[id]}
        </Button>
      ))}
    </div>
  );
}
