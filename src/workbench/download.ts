/** Hands the browser a file to save. */
export function download(name: string, contents: Uint8Array | string): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([contents as BlobPart], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  // The browser reads the address only once the user has chosen where to save.
  setTimeout(() => URL.revokeObjectURL(link.href), 600_000);
}
