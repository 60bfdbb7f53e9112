// LB.BOM's rules: the results for one line that is about a ball bushing.
import type { Catalog } from "../../catalog";
import type { BushingDuty } from "../../sizing/assess";
import { check } from "../../sizing/checks";
import { known } from "../../sizing/conditions";
import { type Finding, foundAbout, remark } from "../../sizing/findings";
import { briefOf, joined, smallPrintOf } from "../../sizing/note";
import { serviceOf } from "../../sizing/service";
import { suggest } from "../../sizing/suggest";
import { printable } from "../read/cells";
import type { BushingLine } from "../read/lines";
import { overriding, type OwnValues, type RowValues, valuesOf } from "../read/values";
import type { BomResults, CheckedBushing } from "../results";
import { sizeContradiction } from "./part-size";

/** What the reading of the row has found, before any figure is calculated. */
function findingsOf({ subject, statement, table }: BushingLine, own: OwnValues, catalog: Catalog): Finding[] {
  const part = subject.part ?? subject.carried;
  const contradiction = part && statement.sizes.length > 0 && sizeContradiction(statement.sizes, part, catalog);
  const findings: Finding[] = [];
  if (subject.doubt) findings.push(foundAbout("doubt", printable(subject.doubt)));
  if (contradiction) findings.push(foundAbout("doubt", contradiction));
  for (const problem of own.problems) findings.push(foundAbout("doubt", problem));

  if (subject.hint) findings.push(remark(subject.hint));
  if (table.columns.labels.length === 0) findings.push(remark("The header is missing, so no column is read."));
  if (subject.qty && typeof own.qty === "number" && own.qty !== subject.qty) {
    findings.push(remark(`The text gives a quantity of ${subject.qty}.`));
  }
  if (subject.part?.open) findings.push(remark("Open type: taken as loaded away from its opening."));
  return findings;
}

/** Makes the function that checks the bushings of a list. `defaults` are for what a row does not give. */
export function bushingChecker(defaults: RowValues, catalog: Catalog): (line: BushingLine) => CheckedBushing {
  const usualService = serviceOf(defaults);
  return (line) => {
    const own = valuesOf(line);
    const conditions = own.conditions ? overriding(own.conditions, defaults) : defaults;
    const duty: BushingDuty = {
      part: line.subject.part,
      load: own.load ?? defaults.load,
      peak: own.peak ?? defaults.peak,
      conditions,
      service: own.conditions ? serviceOf(conditions) : usualService,
      findings: findingsOf(line, own, catalog),
    };
    return checked(line, known(own.qty ?? line.subject.qty ?? defaults.qty), duty, catalog);
  };
}

function checked(line: BushingLine, qty: number | undefined, duty: BushingDuty, catalog: Catalog): CheckedBushing {
  const { load, service } = duty;
  const verdict = check(duty);
  const { figures, status } = verdict;
  const better = status === "FAIL" ? suggest(catalog, verdict) : undefined;
  const brief = briefOf(verdict, better?.caveat);
  const smallPrint = smallPrintOf(verdict);
  const results: BomResults = [
    line.subject.name,
    qty ?? "",
    figures.C ?? "",
    figures.C0 ?? "",
    known(load) ?? "",
    load === undefined ? "" : (service.fW ?? ""),
    figures.lifeKm ?? "",
    figures.lifeH ?? "",
    figures.safety ?? "",
    status,
    better?.part?.name ?? "",
    joined(brief, smallPrint),
  ];
  return { row: line.row, results, brief, smallPrint, verdict };
}
