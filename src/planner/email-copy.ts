import type { Job } from "../model/job.ts";
import type { Plan } from "../model/plan.ts";
import type { Account } from "../model/reading.ts";
import { inputSheets } from "../report/input-sheets.ts";
import { resultSheets } from "../report/result-sheets.ts";
import type { Language } from "../text/language.ts";
import { writeXlsx } from "../workbook/file-writing/write-xlsx.ts";

interface CopyRequest {
  readonly job: Job;
  readonly plan: Plan;
  readonly account: Account;
  readonly language: Language;
  readonly date: Date;
}

/** An .xlsx file of the result and its inputs. It is built from nothing, so it holds no trace of the add-in. */
export function emailCopy({ job, plan, account, language, date }: CopyRequest): Promise<Uint8Array> {
  const inputs = inputSheets({ job, account, language });
  const takenNames = inputs.map((sheet) => sheet.name);
  return writeXlsx([...resultSheets({ job, plan, account, language, date, takenNames }), ...inputs]);
}
