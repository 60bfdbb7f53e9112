// `npm start`: sideloads the add-in where desktop Excel is installed. Elsewhere, or given options, it is `lb serve`.
import { hasDesktopExcel, sideload } from "./sideload";

const options = process.argv.slice(2);

if (options.length === 0 && hasDesktopExcel()) {
  sideload().catch((error: Error) => {
    console.error(`${error.message}\nFor the workbench without Excel, run: npm start -- --open`);
    process.exitCode = 2;
  });
} else {
  const hasScreen = process.platform !== "linux" || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  const open = options.length === 0 && process.stdout.isTTY && hasScreen;
  process.argv.splice(2, 0, "serve", ...(open ? ["--open"] : []));
  void import("../src/cli/main");
}
