import { defineNames } from "../engine/workbook";
import { writeWorkbook } from "../files/layout-xlsx";
import { editWorkbook } from "../files/xlsx";
import { cellArea } from "../sheet/areas";
import type { Sheet } from "../sheet/sheet";
import { toLayout } from "./convert/to-layout";
import { fileEdits } from "./file/edits";
import type { OpenedFile } from "./file/opened-file";
import { namesOf } from "./file/snapshot";
import { StoredResults } from "./file/stored-results";
import { showErrorMessages, showStoredResults } from "./grid/alerts";
import { copySpills } from "./grid/copying";
import { Grid } from "./grid/grid";
import { guardEdits } from "./grid/guard";
import { addRules, allowOpenLists } from "./grid/rules";
import { gridSheet } from "./grid/sheet";
import type { Source } from "./source";
import type { Work } from "./storage";

export interface BookListener {
  changed(): void;
  /** An edit was turned down, for that reason. */
  refused(reason: string): void;
}

/** The workbook that the workbench shows: a new one, or an xlsx file. */
export class Book {
  readonly name: string;
  readonly file?: OpenedFile;
  readonly sheet: Sheet;
  private readonly storedResults?: StoredResults;

  /** Resolves when the grid is drawn. The first calculation goes on from there. */
  static async show(parent: HTMLElement, source: Source, listener: BookListener): Promise<Book> {
    const grid = new Grid(parent, source.snapshot, source.file !== undefined);
    try {
      await grid.rendered();
      return new Book(grid, source, listener);
    } catch (error) {
      grid.dispose();
      throw error;
    }
  }

  private constructor(
    readonly grid: Grid,
    { name, file, fresh }: Source,
    listener: BookListener,
  ) {
    this.name = name;
    this.file = file;
    this.sheet = gridSheet(grid);
    allowOpenLists(grid.injector);
    for (const sheet of fresh) addRules(grid.injector, grid.unitId, sheet);
    showErrorMessages(grid);
    copySpills(grid);
    if (file) {
      defineNames(grid.injector, grid.unitId, namesOf(file.book));
      const results = (this.storedResults = new StoredResults(grid, file));
      showStoredResults(grid, (sheetId, at) => results.reason(sheetId, at));
      grid.refusal = (sheetId, area) => file.refusal(sheetId, area);
      // Work that comes back from storage may have been kept before its calculation ended.
      const edited = (fresh.length > 0 ? [] : fileEdits(grid, file, new Set())).flatMap(({ sheet, cells }) => {
        const sheetId = grid.workbook.getSheetBySheetName(sheet)!.getSheetId();
        return [...cells].map((cell) => ({ sheetId, area: cellArea(cell) }));
      });
      grid.calculate([...results.due(), ...edited]);
    } else grid.calculate();
    guardEdits(grid, file !== undefined, listener.refused);
    grid.onChange(listener.changed);
  }

  /** The cells whose formulas are not calculated, and show the file's values. */
  keptCells(): string[] {
    return this.storedResults?.list() ?? [];
  }

  work(unsaved: boolean): Work {
    return { name: this.name, snapshot: this.grid.api.getActiveWorkbook()!.save(), bytes: this.file?.bytes, unsaved };
  }

  /** The workbook as an xlsx file, and what that leaves out. Rejects with a FileError where it cannot be written. */
  async toFile(): Promise<{ bytes: Uint8Array; lost: string[] }> {
    const { grid, file } = this;
    await grid.finishEditing();
    await grid.calculated();
    const lost = new Set<string>();
    const bytes = file
      ? editWorkbook(file.book, fileEdits(grid, file, lost))
      : writeWorkbook(grid.workbook.getSheets().map((sheet) => toLayout(grid, sheet, lost)));
    return { bytes, lost: [...lost] };
  }
}
