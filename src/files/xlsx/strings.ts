import type { Package } from "./package";
import { scanXml, unescapeText } from "./xml";

/** Gathers the text of a shared or inline string from its runs, without the phonetic guide of Japanese text. */
export class RichText {
  private whole = "";
  private run: string | undefined;
  private phonetic = false;

  open(name: string): void {
    if (name === "rPh") this.phonetic = true;
    else if (name === "t" && !this.phonetic) this.run = "";
  }

  text(text: string): void {
    if (this.run !== undefined) this.run += text;
  }

  close(name: string): void {
    if (name === "rPh") this.phonetic = false;
    else if (name === "t") {
      this.whole += unescapeText(this.run ?? "");
      this.run = undefined;
    }
  }

  take(): string {
    const { whole } = this;
    this.whole = "";
    return whole;
  }
}

export function readSharedStrings(parts: Package, path: string | undefined): string[] {
  const strings: string[] = [];
  if (path === undefined) return strings;
  const rich = new RichText();
  scanXml(path, parts.stream(path), {
    open: (name) => rich.open(name),
    text: (text) => rich.text(text),
    close: (name) => (name === "si" ? strings.push(rich.take()) : rich.close(name)),
  });
  return strings;
}
