import {
  DataValidationErrorStyle,
  DataValidationRenderMode,
  DataValidationType,
  generateRandomId,
  ICommandService,
  type Injector,
  type IRange,
} from "@univerjs/core";
import {
  AddConditionalRuleMutation,
  CFRuleType,
  CFSubRuleType,
  ConditionalFormattingRuleModel,
  type IFormulaHighlightCell,
} from "@univerjs/preset-sheets-conditional-formatting";
import {
  AddDataValidationMutation,
  DataValidationModel,
  DataValidatorRegistryService,
} from "@univerjs/preset-sheets-data-validation";
import { LexerTreeBuilder } from "@univerjs/engine-formula";
import { deserializeListOptions, serializeListOptions } from "@univerjs/sheets";
import { toArea, toRange } from "../../engine/cells";
import { override } from "../../engine/override";
import { formatArea, parseArea } from "../../sheet/address";
import type { Layout } from "../../sheet/layout";
import type { SheetData } from "../convert/sheet-data";
import { hexColor, univerStyle } from "../convert/styles";

/** An open drop-down only suggests. Univer would mark any other value as invalid. */
export function allowOpenLists(injector: Injector): void {
  const lists = injector.get(DataValidatorRegistryService).getValidatorItem(DataValidationType.LIST)!;
  override<typeof lists.validator>(
    lists,
    "validator",
    (validate) => async (cell, rule) =>
      rule.errorStyle === DataValidationErrorStyle.STOP ? validate(cell, rule) : true,
  );
}

/** Gives a sheet that is in the workbook its drop-downs and highlights. */
export function addRules(injector: Injector, unitId: string, { sheet, dropDowns, highlights }: SheetData): void {
  const commands = injector.get(ICommandService);
  const add = (id: string, range: string, rule: object) =>
    commands.syncExecuteCommand(id, {
      unitId,
      subUnitId: sheet.id,
      rule: { ranges: [toRange(parseArea(range))], ...rule },
    });
  for (const { range, options, formula, open } of dropDowns) {
    add(AddDataValidationMutation.id, range, {
      uid: generateRandomId(),
      type: DataValidationType.LIST,
      formula1: formula ?? serializeListOptions([...(options ?? [])]),
      allowBlank: true,
      renderMode: DataValidationRenderMode.ARROW,
      showErrorMessage: !open,
      errorStyle: open ? DataValidationErrorStyle.WARNING : DataValidationErrorStyle.STOP,
    });
  }
  // Univer puts each new rule first.
  for (const { range, when, ...style } of [...highlights].reverse()) {
    add(AddConditionalRuleMutation.id, range, {
      cfId: generateRandomId(),
      stopIfTrue: false,
      rule: { type: CFRuleType.highlightCell, subType: CFSubRuleType.formula, value: when, style: univerStyle(style) },
    });
  }
}

/** A sheet's drop-downs and highlights, where they now lie after rows and columns have moved. */
export function readRules(
  injector: Injector,
  unitId: string,
  sheetId: string,
): Pick<Layout, "dropDowns" | "highlights"> {
  const validations = injector.get(DataValidationModel).getRules(unitId, sheetId);
  const formats = injector.get(ConditionalFormattingRuleModel).getSubunitRules(unitId, sheetId) ?? [];
  const lexer = injector.get(LexerTreeBuilder);
  return {
    dropDowns: validations.flatMap(({ ranges, formula1 = "", errorStyle }) =>
      ranges.map((range: IRange) => ({
        range: formatArea(toArea(range)),
        options: deserializeListOptions(formula1),
        open: errorStyle !== DataValidationErrorStyle.STOP,
      })),
    ),
    highlights: formats.flatMap(({ ranges, rule }) => {
      const { value, style } = rule as IFormulaHighlightCell;
      // Univer's formula is for the top left cell of all of a rule's ranges.
      const [first] = [...ranges].sort((a, b) => a.startRow - b.startRow || a.startColumn - b.startColumn);
      return ranges.map((range) => ({
        range: formatArea(toArea(range)),
        when: lexer.moveFormulaRefOffset(
          value,
          range.startColumn - first!.startColumn,
          range.startRow - first!.startRow,
        ),
        color: hexColor(style.cl) ?? "#000000",
        fill: hexColor(style.bg) ?? "#FFFFFF",
      }));
    }),
  };
}
