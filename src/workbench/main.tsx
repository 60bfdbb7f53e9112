import { createRoot } from "react-dom/client";
import { mountPane } from "../taskpane";
import { Bar } from "./bar/Bar";
import type { Book } from "./book";
import { Session } from "./session";

import "./page.css";

const element = (id: string): HTMLElement => document.getElementById(id)!;

const session = new Session(element("grid"));
createRoot(element("bar")).render(<Bar session={session} pane={element("pane")} />);

const pane = mountPane(element("pane"));
let shown: Book | undefined;
session.subscribe(() => {
  const { book, busy } = session.state;
  if (book !== shown) pane.update({ sheet: book?.sheet });
  shown = book;
  // For the browser's console and for tests, which cannot read a canvas.
  Object.assign(window, { workbench: book && !busy ? { sheet: book.sheet, api: book.grid.api } : undefined });
});

addEventListener("beforeunload", (event) => session.leave() && event.preventDefault());
document.addEventListener("visibilitychange", () => session.leave());

addEventListener(
  "keydown",
  (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.key.toLowerCase() !== "s") return;
    event.preventDefault();
    void session.save();
  },
  { capture: true },
);

// Left alone, the browser would leave the page to show a file that is dropped on it.
const hasFile = (event: DragEvent): boolean => event.dataTransfer?.types.includes("Files") === true;
addEventListener("dragover", (event) => hasFile(event) && event.preventDefault(), { capture: true });
addEventListener(
  "drop",
  (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    event.stopPropagation();
    void session.open(file);
  },
  { capture: true },
);

void session.start();
