import { materialIn, readMaterial } from "../../src/formulas/materials";

const hardnessOf = (material) => material && (material.hardened ? material.hrc : "soft");

// The figures are the lowest that INA, SKF, FLI, PBC, THK and MISUMI print for each steel.
test.each([
  ["Cf53", 59],
  ["CF 53", 59],
  [1.1213, 59],
  ["Ck53", 60],
  ["Ck60", 57],
  ["CK55 chromed", 57],
  ["100Cr6", 60],
  ["SUJ-2", 58],
  ["GCr15", 55],
  [1060, 60],
  ["X90CrMoV18", 52],
  ["1,4034", 52],
  ["440C", 50],
  ["SUS440C", 50],
  ["42CrMo4V", 50],
  ["hardened", 58],
  ["induktiv gehärtet", 58],
  ["acier trempé", 58],
  ["acero templado", 58],
  ["закалённая сталь", 58],
  ["高周波焼入れ", 58],
  ["hardened stainless", 50],
  ["C45 induction hardened", 55],
  ["hardened, HRC 60-64", 60],
  ["60±2 HRC", 58],
  ["Cf53, 55 HRC", 55],
  ["Cf53 HRC 62", 59],
  ["697 HV", 60],
  [304, "soft"],
  ["AISI 316L", "soft"],
  ["SS304", "soft"],
  ["304SS", "soft"],
  ["hardened 304", "soft"],
  ["V2A", "soft"],
  ["A2", "soft"],
  [1.4301, "soft"],
  ["C45", "soft"],
  ["S45C, hard chrome plated, 750 HV", "soft"],
  ["45#钢", "soft"],
  ["mild steel", "soft"],
  ["Aluminum", "soft"],
  ["6061-T6", "soft"],
  ["unhardened", "soft"],
  ["Cf53 ungehärtet", "soft"],
  ["not case hardened", "soft"],
  ["non trempé", "soft"],
  ["25 HRC", "soft"],
  ["steel", undefined],
  ["stainless", undefined],
  ["hard chrome", undefined],
  ["unobtainium", undefined],
])("a cell of %p is %p", (cell, expected) => {
  expect(hardnessOf(readMaterial(cell))).toBe(expected);
});

test.each([
  ["Welle 12h6x400 Cf53", 59],
  ["12 mm linear shaft, AISI 304, 400 mm long", "soft"],
  ["LM12UU on a soft 304 stainless shaft", "soft"],
  ["LM12UU on hardened shaft", 58],
  ["Rod 8x400, 316", "soft"],
  ["8mm 304 stainless rod", "soft"],
  ["1060 carbon steel shaft, 12 mm", 60],
  ["hardened shaft on aluminium support", 58],
  ["hard anodized aluminium shaft", "soft"],
  ["rod 8x304", undefined],
  ["rod 8 mm, 316 mm long", undefined],
  ["stainless rod 8 x 304 mm", undefined],
  ["shaft 8 mm L=1045", undefined],
  ["8 mm rod steel 1020", undefined],
  ["SFg6-10-304L", undefined],
  ["rod 8 304", undefined],
  ["8 mm rod 304", "soft"],
  ["SC45 rod", undefined],
])("the description %p is %p", (text, expected) => {
  expect(hardnessOf(materialIn(text))).toBe(expected);
});

// A bushing needs 40 HRC, which is 392 HV.
test.each([
  ["100Cr6 150 HV", "soft"],
  ["SUJ2 HV 120-150", "soft"],
  ["100Cr6 200 HV", "soft"],
  ["100Cr6 HV30", 60],
  ["100Cr6 200 HB", "soft"],
  ["100Cr6 HBW 120", "soft"],
  ["Cf53 170-210 HB", "soft"],
  ["100Cr6, core 200 HB", 60],
  ["100Cr6 hardened, 200 HB", 60],
  ["100Cr6 200 HB / 60 HRC", 60],
])("a Vickers or Brinell hardness counts, below the table's end too: %s", (text, hardness) => {
  expect(hardnessOf(readMaterial(text))).toBe(hardness);
});
