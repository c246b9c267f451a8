import { Button } from "@fluentui/react-components";
import { useRef, type ReactNode } from "react";
import type { ListKind } from "../../model/reading.ts";
import { useWords } from "../context.ts";
import type { Files } from "./use-files.ts";

export function FileButtons({ files, lead }: { files: Files; lead?: boolean }): ReactNode {
  return (
    <>
      <FileButton files={files} primary={lead && !files.files.stock && !files.files.order} />
      <FileButton files={files} kind="stock" primary={lead && !!files.files.order} />
      <FileButton files={files} kind="order" primary={lead && !!files.files.stock} />
    </>
  );
}

function FileButton({ files, kind, primary }: { files: Files; kind?: ListKind; primary?: boolean }): ReactNode {
  const words = useWords().text.page;
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button appearance={primary ? "primary" : "secondary"} onClick={() => input.current?.click()}>
        {kind ? words.openList[kind] : words.openWorkbook}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        multiple={!kind}
        accept=".xlsx,.xlsm,.xls,.csv,.tsv,.txt"
        onChange={({ target }) => {
          files.open([...(target.files ?? [])], kind);
          // Or picking the same file again, once mended, would raise no event.
          target.value = "";
        }}
      />
    </>
  );
}
