import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Settings } from "../../model/job.ts";
import type { Layout } from "../../model/plan.ts";
import { formatBareLength, type LengthStyle } from "../../text/format.ts";

interface Props {
  readonly layout: Layout;
  /** The group's longest bar, which takes the full width. */
  readonly longest: number;
  /** The group's lengths: each keeps its colour from bar to bar. */
  readonly lengths: readonly number[];
  readonly settings: Settings;
  readonly style: LengthStyle;
}

/** Pieces narrower than this share of the width are drawn as one block, since their edges would run together. */
const NARROWEST = 1 / 90;

/** No green and no red: those mean keep and scrap. */
const FILLS = [
  tokens.colorPaletteBlueBackground2,
  tokens.colorPaletteGoldBackground2,
  tokens.colorPaletteLavenderBackground2,
  tokens.colorPaletteLightTealBackground2,
  tokens.colorPalettePeachBackground2,
  tokens.colorPalettePlatinumBackground2,
  tokens.colorPaletteLilacBackground2,
  tokens.colorPaletteCornflowerBackground2,
];

const EDGE = `1px solid ${tokens.colorNeutralStrokeAccessible}`;
const HIGH_CONTRAST = "@media (forced-colors: active)";

const useStyles = makeStyles({
  bar: {
    display: "flex",
    height: "22px",
    marginBlock: "2px",
    boxSizing: "border-box",
    border: EDGE,
    overflow: "hidden",
  },
  piece: {
    containerType: "inline-size",
    boxSizing: "border-box",
    borderRight: EDGE,
    overflow: "hidden",
    whiteSpace: "nowrap",
    textAlign: "center",
    fontSize: tokens.fontSizeBase200,
    lineHeight: "20px",
    ":last-child": { borderRightStyle: "none" },
  },
  keep: {
    backgroundImage: `radial-gradient(${tokens.colorStatusSuccessForeground1} 1px, transparent 1.5px)`,
    backgroundSize: "5px 5px",
    [HIGH_CONTRAST]: { forcedColorAdjust: "none", backgroundImage: "radial-gradient(CanvasText 1px, Canvas 1.5px)" },
  },
  scrap: {
    backgroundColor: tokens.colorStatusDangerForeground1,
    [HIGH_CONTRAST]: { forcedColorAdjust: "none", backgroundColor: "CanvasText" },
  },
});

/** One bar to scale. The text around it says the same, so screen readers skip it. */
export function BarDiagram({ layout, longest, lengths, settings, style }: Props): ReactNode {
  const styles = useStyles();
  const { stockLength, cuts, remainder, reusable } = layout;
  const part = (length: number): { flex: string } => ({ flex: `${(1000 * length) / stockLength} 0 0` });
  const rest = (length: number, className: string): ReactNode =>
    length > 0 && <div className={className} style={part(length)} />;

  const pieces = cuts.flatMap(({ length, count }) => {
    const drawn = length / longest < NARROWEST ? 1 : count;
    const backgroundColor = FILLS[lengths.indexOf(length) % FILLS.length];
    const label = drawn === count ? formatBareLength(length, style) : "";
    // The label shrinks to nothing in a piece too narrow for it: a clipped number would read as another number.
    const fontSize = `clamp(0px, (100cqw - ${label.length * 7}px) * 99, 1em)`;
    return Array.from({ length: drawn }, (_, at) => (
      <div
        key={`${length} ${at}`}
        className={styles.piece}
        style={{ ...part(((length + settings.kerf) * count) / drawn), backgroundColor }}
      >
        <span style={{ fontSize }}>{label}</span>
      </div>
    ));
  });

  return (
    <div aria-hidden className={styles.bar} style={{ width: `${(100 * stockLength) / longest}%` }}>
      {rest(settings.trimStart, styles.scrap)}
      {pieces}
      {rest(remainder, reusable ? styles.keep : styles.scrap)}
      {rest(settings.trimEnd, styles.scrap)}
    </div>
  );
}
