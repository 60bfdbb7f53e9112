import { LogLevel, Univer, UniverInstanceType } from "@univerjs/core";
import { FormulaDataModel, IFormulaCurrentConfigService, UniverFormulaEnginePlugin } from "@univerjs/engine-formula";
import { gridSource } from "../../src/engine/grid-source";

test("a sheet that is added while a calculation runs is left out of it, and is there for the next", () => {
  const univer = new Univer({ logLevel: LogLevel.SILENT });
  univer.registerPlugin(UniverFormulaEnginePlugin);
  const workbook = univer.createUnit(UniverInstanceType.UNIVER_SHEET, {
    id: "book",
    sheetOrder: ["old"],
    sheets: { old: { id: "old", name: "Old", cellData: { 0: { 0: { v: 7 } } } } },
  });
  const injector = univer.__getInjector();
  const startCalculation = () =>
    injector.get(IFormulaCurrentConfigService).load({
      formulaData: injector.get(FormulaDataModel).getFormulaData(),
      arrayFormulaCellData: {},
      arrayFormulaRange: {},
      dirtyRanges: [],
      dirtyNameMap: {},
      dirtyDefinedNameMap: {},
      dirtyUnitFeatureMap: {},
      dirtyUnitOtherFormulaMap: {},
    });
  const firstCells = () => {
    const source = gridSource(injector, "book", false);
    return source.places.workbook.sheets.map(({ name }, index) => [name, source.sheet(index).get(0, 0)]);
  };

  startCalculation();
  workbook.addWorksheet("new", 0, { id: "new", name: "New", cellData: { 0: { 0: { v: 8 } } } });
  expect(firstCells()).toEqual([["Old", 7]]);

  startCalculation();
  expect(firstCells()).toEqual([
    ["New", 8],
    ["Old", 7],
  ]);
  univer.dispose();
});
