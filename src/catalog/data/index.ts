import automotion from "./automotion.csv";
import bores from "./bores.csv";
import circlips from "./circlips.csv";
import clb from "./clb.csv";
import clearance from "./clearance.csv";
import conditions from "./conditions.csv";
import l1740 from "./l1740.csv";
import lm from "./lm.csv";
import lmbs from "./lmbs.csv";
import lme from "./lme.csv";
import lmes from "./lmes.csv";
import lmf from "./lmf.csv";
import lmh from "./lmh.csv";
import lmk from "./lmk.csv";
import moment from "./moment.csv";
import ozak from "./ozak.csv";
import rings from "./rings.csv";
import sbr from "./sbr.csv";
import sc from "./sc.csv";
import sk from "./sk.csv";

/** Every file of figures. Each row names its table and size, so a file may hold several tables. */
export const DATA_FILES = [
  automotion,
  bores,
  circlips,
  clb,
  clearance,
  conditions,
  l1740,
  lm,
  lmbs,
  lme,
  lmes,
  lmf,
  lmh,
  lmk,
  moment,
  ozak,
  rings,
  sbr,
  sc,
  sk,
];
