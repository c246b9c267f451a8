import { Field, Input } from "@fluentui/react-components";
import { useState, type KeyboardEvent, type ReactNode } from "react";
import type { Settings } from "../../model/job.ts";
import type { Account } from "../../model/reading.ts";
import { parseSetting } from "../../planner/editing.ts";
import { formatBareLength } from "../../text/format.ts";
import { useBusy, useHost, useLengthStyle, useWords } from "../context.ts";

interface Props {
  readonly name: Exclude<keyof Settings, "unit" | "objective" | "method">;
  readonly account: Account;
  /** What an empty box means. */
  readonly empty?: string;
  readonly isLength?: boolean;
}

/** Checked with each key; saved on Enter or on leaving the box. Esc brings back what the sheet holds. */
export function NumberSetting({ name, account, empty, isLength = false }: Props): ReactNode {
  const { session } = useHost();
  const { text, labels, language } = useWords();
  const style = useLengthStyle(account);
  const busy = useBusy();
  const [draft, setDraft] = useState<string>();
  const [unsaved, setUnsaved] = useState<string>();
  const saved = account.settings[name];
  const parsed = draft === undefined ? undefined : parseSetting(name, draft, style);
  const fractional = isLength && style.notation !== "decimal";

  function savedText(): string {
    if (saved === null) return "";
    // No thousands separators: in a box that is typed over, they read as decimals in the next language.
    const plain = saved.toLocaleString(language, { useGrouping: false, maximumFractionDigits: 6 });
    return fractional ? formatBareLength(saved, style) : plain;
  }

  async function save(): Promise<void> {
    if (!parsed?.ok) return;
    const stored = await session.save({ settings: { [name]: parsed.value } });
    setUnsaved(stored ? undefined : draft);
    if (stored) setDraft((latest) => (latest === draft ? undefined : latest));
  }

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key === "Enter") void save();
    if (key === "Escape") setDraft(undefined);
  }

  const complaint =
    parsed?.ok === false ? parsed.message : parsed && draft === unsaved ? text.settings.notSaved : undefined;
  const { label, help } = labels.settings[name];
  return (
    <Field label={label} hint={help} validationMessage={complaint}>
      <Input
        value={draft ?? savedText()}
        placeholder={empty}
        contentAfter={isLength && !fractional ? style.unit : undefined}
        autoComplete="off"
        readOnly={busy}
        onChange={(_, { value }) => setDraft(value)}
        onBlur={() => void save()}
        onKeyDown={onKeyDown}
      />
    </Field>
  );
}
