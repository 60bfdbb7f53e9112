import { mountPane } from "../taskpane";
import { fromLayout } from "./convert/from-layout";
import { EXAMPLE } from "./example";
import { showErrorMessages } from "./grid/alerts";
import { Grid } from "./grid/grid";
import { gridSheet } from "./grid/sheet";

import "./page.css";

const { sheet: example } = fromLayout(EXAMPLE);
const grid = new Grid(
  document.getElementById("grid")!,
  { sheetOrder: [example.id], sheets: { [example.id]: example } },
  false,
);
void grid.rendered().then(async () => {
  showErrorMessages(grid);
  grid.calculate();
  const sheet = gridSheet(grid);
  mountPane(document.getElementById("pane")!, { sheet });
  await grid.calculated();
  Object.assign(window, { workbench: { sheet, api: grid.api } });
});
