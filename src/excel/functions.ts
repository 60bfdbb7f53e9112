// The entry of dist/functions.js: registers every LB function with Excel. It must not touch the DOM.
import { lazy } from "../core/lazy";
import type * as Calls from "./call";

/** The build fills these in from the declarations. */
declare const FUNCTION_NAMES: readonly string[];

declare const require: (module: "./call") => typeof Calls;

// Excel waits for the registration, so LB's code is compiled only for the first call. `import()` would make every call asynchronous.
const calls = lazy(() => require("./call"));

// The pane loads this file also where office.js could not be fetched.
if (typeof CustomFunctions !== "undefined") {
  for (const name of FUNCTION_NAMES)
    CustomFunctions.associate(name, (...given: unknown[]) => calls().call(name, given));
}
