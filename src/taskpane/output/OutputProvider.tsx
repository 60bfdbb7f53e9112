import { type ReactElement, type ReactNode, useMemo, useRef, useState } from "react";
import { formatArea } from "../../sheet/address";
import { type Sheet, SheetRefusal } from "../../sheet/sheet";
import { copy, layoutText } from "./clipboard";
import { atSelection, type Write } from "./insertion";
import { type Notice, NoticeBar } from "./NoticeBar";
import { type Output, OutputContext } from "./output";

const failure = (error: unknown): Notice => ({
  kind: "error",
  text:
    error instanceof SheetRefusal
      ? error.message
      : `That did not work: ${error instanceof Error ? error.message : error}`,
});

async function copied(what: string, text: string, hint: string): Promise<Notice> {
  if (await copy(text)) return { kind: "success", text: `Copied ${what}. ${hint}` };
  return {
    kind: "manual",
    text: `The clipboard is closed to this page. Copy this with Ctrl+C. ${hint}`,
    payload: text,
  };
}

/** Gives its children an Output, and shows under them what came of using it. */
export function OutputProvider({ sheet, children }: { sheet: Sheet | undefined; children: ReactNode }): ReactElement {
  const [notice, setNotice] = useState<Notice>();
  const busy = useRef(false);

  const output = useMemo((): Output => {
    /** One job at a time, so that a double click adds one sheet. */
    async function run(job: () => Promise<Notice>): Promise<void> {
      if (busy.current) return;
      busy.current = true;
      setNotice({ kind: "busy", text: "Working…" });
      setNotice(await job().catch(failure));
      busy.current = false;
    }

    async function confirmed(target: Sheet, { what, place, entries }: Write): Promise<Notice> {
      const address = formatArea(place);
      const commit = async (): Promise<Notice> => {
        await target.write(place, entries);
        return { kind: "success", text: `Inserted ${what} in ${address}.` };
      };
      if (await target.isBlank(place)) return commit();
      const text = `${address} on ${place.sheet} is not empty. Replace what is there with ${what}?`;
      return { kind: "question", text, onConfirm: () => void run(commit) };
    }

    const write: Output["write"] = (plan) => sheet && void run(async () => confirmed(sheet, await plan(sheet)));
    const copyCell: Output["copy"] = (what, text) => void run(() => copied(what, text, "Paste it into a cell."));
    return {
      sheet,
      copy: copyCell,
      write,
      insert(insertion) {
        if (sheet) write(async () => atSelection(insertion, await sheet.selection()));
        else copyCell(insertion.what, insertion.text);
      },
      addSheet: (layout) =>
        void run(async () =>
          sheet
            ? { kind: "success", text: `Added the sheet ${await sheet.addSheet(layout)}.` }
            : copied(`the cells of ${layout.name}`, layoutText(layout), "Paste them at A1 of an empty sheet."),
        ),
    };
  }, [sheet]);

  return (
    <OutputContext.Provider value={output}>
      {children}
      <NoticeBar notice={notice} onClose={() => setNotice(undefined)} />
    </OutputContext.Provider>
  );
}
