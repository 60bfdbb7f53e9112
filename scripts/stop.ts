// `npm stop`: takes back what `npm start` registered with desktop Excel.
import { logErrorMessage } from "office-addin-cli";
import { hasDesktopExcel, unregister } from "./sideload";

if (hasDesktopExcel()) {
  unregister().catch((error: Error) => {
    logErrorMessage(error);
    process.exitCode = 2;
  });
} else {
  console.log("Desktop Excel is not installed, so nothing is sideloaded. Ctrl+C stops the workbench's server.");
}
