import fc from "fast-check";
import { strToU8, unzipSync, Zip, ZipDeflate, zipSync } from "fflate";
import { FileError } from "../../../src/files/errors";
import { openTableFile } from "../../../src/files/table-file";
import { editWorkbook, gridOf, openWorkbook } from "../../../src/files/xlsx";
import { draws } from "../../support/draws";
import { build, differingParts, MAIN, valuesOf, zip } from "./build";

const SHEET = "xl/worksheets/sheet1.xml";
const GOOD = build({ S: { A1: 250 } });
const read = async (bytes) => gridOf((await openTableFile(bytes, "a.xlsx")).workbook.sheet("S"));
const rewrite = (bytes) =>
  editWorkbook(openWorkbook(bytes), [{ sheet: "S", cells: [{ row: 0, column: 1, value: 2 }] }]);

/** A copy with one field changed in a part's entry of the zip's directory. */
function withField(bytes, path, offset, value) {
  const copy = Buffer.from(bytes);
  copy.writeUInt32LE(value, copy.lastIndexOf(path) - 46 + offset);
  return copy;
}
const [FLAGS, CRC, SIZE] = [8, 16, 24];

/** A compound file, as far as the name of its stream. */
function compound(stream) {
  const bytes = Buffer.alloc(1536);
  bytes.write("d0cf11e0a1b11ae1", "hex");
  bytes.write(stream, 1024 + 128, "utf16le");
  return bytes;
}

describe("zips as others write them", () => {
  function streamed() {
    const pieces = [];
    const archive = new Zip((_, piece) => pieces.push(piece));
    for (const [path, data] of Object.entries(unzipSync(GOOD))) {
      const file = new ZipDeflate(path);
      archive.add(file);
      file.push(data, true);
    }
    archive.end();
    return Buffer.concat(pieces);
  }

  /** Moves every size, offset and count into the 64-bit records of APPNOTE 4.3.14 and 4.5.3. */
  function zip64() {
    const old = Buffer.from(GOOD);
    const longs = (...values) => Buffer.from(BigUint64Array.from(values, BigInt).buffer);
    const hex = (text) => Buffer.from(text, "hex");
    const start = old.readUInt32LE(old.length - 6);
    const entries = [];
    for (let at = start; at < old.length - 22; at += 46 + old.readUInt16LE(at + 28)) {
      const entry = Buffer.from(old.subarray(at, at + 46 + old.readUInt16LE(at + 28)));
      const extra = longs(...[24, 20, 42].map((offset) => entry.readUInt32LE(offset)));
      entry.fill(255, 20, 28).fill(255, 42, 46).writeUInt16LE(28, 30);
      entries.push(Buffer.concat([entry, hex("01001800"), extra]));
    }
    const list = Buffer.concat(entries);
    return Buffer.concat([
      ...[old.subarray(0, start), list],
      ...[hex("504b0606"), longs(44), hex("2d002d00"), longs(0, entries.length, entries.length, list.length, start)],
      ...[hex("504b060700000000"), longs(start + list.length), hex("01000000")],
      hex(`504b050600000000${"ff".repeat(12)}0000`),
    ]);
  }

  test.each([
    ["with sizes after the data", streamed],
    ["zip64", zip64],
    ["not packed, with folders", () => zipSync({ "xl/": new Uint8Array(0), ...unzipSync(GOOD) }, { level: 0 })],
  ])("%s", async (_, make) => {
    const [before, after] = [make(), rewrite(make())];
    expect(await valuesOf(before)).toEqual({ A1: 250 });
    expect(await valuesOf(after)).toEqual({ A1: 250, B1: 2 });
    expect(differingParts(before, after)).toEqual([SHEET]);
  });

  test("with another case and backslashes in a name", async () => {
    const { [SHEET]: sheet, ...rest } = unzipSync(GOOD);
    expect(await read(rewrite(zip({ ...rest, "xl\\Worksheets\\Sheet1.xml": sheet })))).toEqual([[250, 2]]);
  });
});

const withSheet = (xml) => build({ S: {} }, { files: { [SHEET]: xml } });
const withCell = (xml) => build({ S: `<sheetData><row>${xml}</row></sheetData>` });
const withEntity = (entity) =>
  withSheet(
    `<!DOCTYPE worksheet [<!ENTITY e ${entity}>]><worksheet xmlns="${MAIN}">` +
      '<sheetData><row><c t="str"><v>&e;</v></c></row></sheetData></worksheet>',
  );
const withFiller = (megabytes) => build({ S: {} }, { files: { "xl/filler": new Uint8Array(megabytes << 20) } });

test.each([
  ["an .xls", () => compound("Workbook"), /97-2003.*save it as .xlsx/],
  ["an encrypted workbook", () => compound("EncryptedPackage"), /encrypted.*remove the password/],
  ["an encrypted zip", () => withField(GOOD, SHEET, FLAGS, 1), /encrypted/],
  ["an .ods", () => zip({ mimetype: "", "content.xml": "" }), /OpenDocument.*save it as .xlsx/],
  ["an .xlsb", () => zip({ "[Content_Types].xml": "", "xl/workbook.bin": "" }), /\.xlsb/],
  ["a Word file", () => zip({ "[Content_Types].xml": "", "word/document.xml": "" }), /Word/],
  ["an archive", () => zip({ "a.xlsx": GOOD }), /zip archive.*Unpack it/],
  ["HTML", () => strToU8("\ufeff<html><table>"), /HTML/],
  ["CSV under that name", () => strToU8("Part,Qty\n"), /not an xlsx/],
  ["an empty file", () => new Uint8Array(0), /empty/],
  ["half a file", () => GOOD.subarray(0, GOOD.length >> 1), /cut short.*fresh copy/],
  ["a wrong checksum", () => withField(GOOD, SHEET, CRC, 1), /sheet1.xml fails its checksum/],
  ["a part twice", () => build({ S: {} }, { files: { [SHEET.toUpperCase()]: "<a/>" } }), /two versions of/],
  ["broken XML", () => withSheet("<worksheet><sheetData>"), /not valid XML/],
  ["broken UTF-8", () => withSheet(Buffer.from("<a>é</a>", "latin1")), /not valid Unicode/],
  ["an entity", () => withEntity('"x"'), /entities/],
  ["an outside entity", () => withEntity('SYSTEM "other.xml"'), /entities/],
  ["a missing text", () => withCell('<c t="s"><v>0</v></c>'), /text of cell A1 is missing/],
  [
    "a missing shared formula",
    () => withCell('<c><f t="shared" si="0"/><v>1</v></c>'),
    /formula of cell A1 is missing/,
  ],
  ["a cell off the sheet", () => withCell('<c r="XFE1"/>'), /cell XFE1/],
  ["over 1 GB unpacked", () => withField(GOOD, "xl/metadata.xml", SIZE, 2 ** 30), /limit of 1 GB/],
  ["a sheet that is larger than it says", () => withField(GOOD, SHEET, SIZE, 50), /larger than the file declares/],
  ["an unread part far larger than it says", () => withField(withFiller(4), "xl/filler", SIZE, 9), /larger than/],
])("%s is refused in one line", async (_, make, cause) => {
  const message = expect.stringMatching(new RegExp(`^a\\.xlsx .*(${cause.source}).*\\.$`));
  await expect(read(make())).rejects.toThrow(expect.objectContaining({ constructor: FileError, message }));
});

test("a file over 200 MB is refused unread", () => {
  expect(() => openWorkbook(new Uint8Array(200 * 2 ** 20 + 1))).toThrow("limit of 200 MB");
});

test("a changed byte anywhere gives the right value or a refusal", async () => {
  const check = async (place, value) => {
    try {
      return (await read(rewrite(GOOD.with(place, value)))).join() === "250,2";
    } catch (error) {
      return error instanceof FileError;
    }
  };
  await fc.assert(fc.asyncProperty(fc.nat(GOOD.length - 1), fc.nat(255), check), { seed: 1, numRuns: draws(1500) });
});
