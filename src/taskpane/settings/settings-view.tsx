import { Field, Select } from "@fluentui/react-components";
import { useState, type ReactNode } from "react";
import type { Settings } from "../../model/job.ts";
import { UNITS } from "../../model/length.ts";
import { useBusy, useHost, useSessionState, useWords } from "../context.ts";
import { Remarks } from "../lists/remarks.tsx";
import { Section } from "../parts/section.tsx";
import { useCommonStyles } from "../parts/styles.ts";
import { NumberSetting } from "./number-setting.tsx";

export function SettingsView(): ReactNode {
  const { writes } = useHost();
  const { text, labels, terms } = useWords();
  const words = text.settings;
  const common = useCommonStyles();
  const input = useSessionState((state) => state.input);
  if (!input) return null;
  const { reading, stated } = input;
  const { account } = reading;
  const { settings, settingsSheet } = account;
  const problems = reading.ok ? [] : reading.problems.filter(({ cell }) => cell && cell.sheet === settingsSheet);
  const whereSaved = settingsSheet === undefined ? words.noSheet : words.savedOn(settingsSheet);

  return (
    <div className={common.sections}>
      <p className={common.help}>{writes ? whereSaved : words.savedInFile}</p>
      <Remarks kind="problems" remarks={problems} />
      <Section title={words.groups}>
        <NumberSetting name="maxLengthsPerGroup" account={account} empty={words.none} />
        <NumberSetting name="maxLengthsPerBar" account={account} empty={words.none} />
        <NumberSetting name="maxGroupLength" account={account} empty={words.none} isLength />
        <NumberSetting name="minLeftover" account={account} empty={terms.summary.notSet} isLength />
        <NumberSetting name="maxGroups" account={account} empty={words.automatic} />
      </Section>
      <Section title={words.saw}>
        <NumberSetting name="kerf" account={account} isLength />
        <NumberSetting name="trimStart" account={account} isLength />
        <NumberSetting name="trimEnd" account={account} isLength />
        <ChoiceSetting
          name="unit"
          saved={stated.unit ?? settings.unit}
          options={Object.fromEntries(UNITS.map((u) => [u, u]))}
        />
      </Section>
      <Section title={words.search}>
        <ChoiceSetting name="objective" saved={settings.objective} options={labels.objectives} />
        <ChoiceSetting name="method" saved={settings.method} options={labels.methods} />
        <NumberSetting name="timeLimit" account={account} />
        <NumberSetting name="seed" account={account} />
      </Section>
    </div>
  );
}

interface ChoiceProps {
  readonly name: keyof Settings;
  readonly saved: string;
  readonly options: Readonly<Record<string, string>>;
}

function ChoiceSetting({ name, saved, options }: ChoiceProps): ReactNode {
  const { session } = useHost();
  const { label, help } = useWords().labels.settings[name];
  const busy = useBusy();
  const [saving, setSaving] = useState<string>();

  async function save(value: string): Promise<void> {
    setSaving(value);
    await session.save({ settings: { [name]: value } });
    setSaving((latest) => (latest === value ? undefined : latest));
  }

  return (
    <Field label={label} hint={help}>
      <Select value={saving ?? saved} disabled={busy} onChange={(_, { value }) => void save(value)}>
        {Object.entries(options).map(([value, word]) => (
          <option key={value} value={value}>
            {word}
          </option>
        ))}
      </Select>
    </Field>
  );
}
