// Holds a list's bushings, shafts, rails and supports against each other. docs/bom.md has the rules.
import type { Catalog, Part } from "../../catalog";
import { attempt, CellError } from "../../core/errors";
import { lazy } from "../../core/lazy";
import { remembering } from "../../core/remember";
import { findClass } from "../../formulas/iso286";
import { checkFit, fitSentence } from "../../sizing/fit-check";
import type { BushingLine, ListLine, PartsList } from "../read/lines";
import { ownLengthOf, ownShaftOf } from "../read/values";
import type { StatedSize } from "../read/stated-sizes";
import { AUDIT_CODES, type AuditCode, type AuditResults } from "../results";
import { auditSummary } from "./audit-summary";
import {
  fitWords,
  ownShaftWords,
  railWords,
  shaftSizeWords,
  sharedSoftWords,
  softWords,
  supportWords,
} from "./audit-words";
import { diameterMerger, AssemblyGroup, Groups, type Member } from "./groups";
import { sizeContradiction } from "./part-size";

export interface AuditFinding {
  /** Counted from 0. */
  readonly row: number;
  readonly part: string;
  readonly status: "FAIL" | "CHECK";
  readonly code: AuditCode;
  /** Words are made when they are asked for, since `lb bom` only counts the findings. */
  readonly words: () => string;
}

export interface AuditOutcome {
  /** In row order. */
  readonly findings: readonly AuditFinding[];
  /** For a list without findings: whether every bushing met a shaft of its bore, and what was compared. */
  readonly summary: () => { readonly status: "OK" | "CHECK"; readonly words: string };
  /** Whether the list has any bushing, shaft, rail or support. */
  readonly isEmpty: boolean;
}

/** Why a class fails FITCHECK for a part. */
interface Misfit {
  readonly reason: string;
  readonly recommended: readonly string[];
}

function misfitOf(part: Part, tolerance: string): Misfit | undefined {
  const shaft = findClass(tolerance);
  const verdict = shaft && attempt(() => checkFit(part, shaft));
  const [reason] = verdict && !(verdict instanceof CellError) && verdict.status === "FAIL" ? verdict.reasons : [];
  return reason && { reason: fitSentence(part, reason), recommended: reason.recommended };
}

const isSoft = ({ material }: Member): boolean => material?.hardened === false;

/** Takes a list's lines one by one, so that the pass which checks the bushings can feed it too. */
export class Audit {
  private readonly members: Member[] = [];
  /** For after the last line. */
  private readonly groups = lazy(() => new Groups(this.members));
  private readonly findings: AuditFinding[] = [];
  private readonly merged = diameterMerger();
  /** For a bushing whose own row gives its shaft's diameter, that shaft. */
  private readonly ownShafts = new Map<Member, Member>();
  private readonly misfits = remembering((part: Part) => remembering((fit: string) => misfitOf(part, fit), 200), 5000);
  /** A group's ball bushings of one bore, by their parts. Many shafts may ask for them. */
  private readonly byPart = new Map<readonly Member[], Map<Part, Member[]>>();
  private readonly sharedSoft = new Set<readonly Member[]>();

  constructor(private readonly catalog: Catalog) {}

  add(line: ListLine): void {
    if (line.kind === "bushing") return this.addBushing(line);
    const { row, assemblies, stock, statement } = line;
    const member = { row, assemblies, ...stock, diameter: stock.diameter && this.merged(stock.diameter) };
    this.members.push(member);
    // Fewer than three sizes may be the end of a number such as RJM-01-08, and a count.
    if (statement)
      this.judgeSizes(
        member,
        statement.sizes.filter(({ among }) => among === 3),
      );
  }

  /** Call it once, after the last line. */
  result(): AuditOutcome {
    // Bushings alone have nothing to be held against.
    const judged = this.members.every(({ kind }) => kind === "bushing") ? [] : this.members;
    for (const member of judged) {
      if (member.diameter === undefined || this.ownShafts.has(member)) continue;
      // A row of two assemblies gets one finding.
      this.groups()
        .of(member)
        .some((group) => this.judge(member, group));
    }
    const order = ({ code }: AuditFinding): number => AUDIT_CODES.indexOf(code);
    return {
      findings: this.findings.sort((a, b) => a.row - b.row || order(a) - order(b)),
      summary: () => auditSummary(this.members, this.groups(), this.ownShafts),
      isEmpty: this.members.every(({ kind }) => kind === "pin" || kind === "round"),
    };
  }

  private report({ row, name }: Member, code: AuditCode, isSure: boolean, words: () => string): true {
    this.findings.push({ row, part: name, status: isSure ? "FAIL" : "CHECK", code, words });
    return true;
  }

  private addBushing(line: BushingLine): void {
    const { row, assemblies, subject } = line;
    const { name, bore } = subject;
    const part = subject.part ?? subject.carried;
    const bushing: Member = { kind: "bushing", row, assemblies, name, part, diameter: bore && this.merged(bore) };
    this.members.push(bushing);

    const shaft = ownShaftOf(line);
    // To LB.BOM, a Length overrides the catalog's. Here it is one more size, unless it is long enough to be the axis's.
    const [stated, length] = [line.statement.sizes, ownLengthOf(line)];
    const sizes =
      length === undefined || length > 3 * (part?.length ?? 0)
        ? stated
        : [...stated, { mm: length, of: "length", among: 1 } as const];
    this.judgeSizes(bushing, sizes);
    if (shaft && bushing.diameter !== undefined)
      this.judgeOwnShaft(bushing, { ...shaft, kind: "shaft", row, assemblies, name });
  }

  private judgeSizes(bushing: Member, sizes: readonly StatedSize[]): void {
    const contradiction = bushing.part && sizes.length > 0 && sizeContradiction(sizes, bushing.part, this.catalog);
    if (contradiction) this.report(bushing, "part-size", false, () => contradiction);
  }

  /** The columns Shaft diameter, Shaft fit and Shaft material give the shaft of that row's bushing, and of no other. */
  private judgeOwnShaft(bushing: Member, shaft: Member): void {
    const isSure = bushing.assemblies.length > 0;
    const { diameter } = shaft;
    if (diameter !== undefined) this.ownShafts.set(bushing, shaft);
    if (diameter !== undefined && this.merged(diameter) !== bushing.diameter) {
      this.report(bushing, "shaft-size", isSure, () => ownShaftWords(bushing, diameter, this.catalog));
    } else if (shaft.material || shaft.tolerance) {
      const pair = new AssemblyGroup(isSure ? "" : undefined);
      pair.add(bushing);
      this.judgeShaft({ ...shaft, diameter: bushing.diameter }, pair);
    }
  }

  /** Gives whether it found anything. */
  private judge(member: Member, group: AssemblyGroup): boolean {
    if (member.kind === "bushing" || member.kind === "plain") return this.judgeBushing(member, group);
    if (member.kind === "shaft") return this.judgeShaft(member, group);
    return member.kind === "support" && this.judgeSupport(member, group);
  }

  private judgeBushing(bushing: Member, group: AssemblyGroup): boolean {
    const { diameter, part } = bushing;
    const isSure = group.label !== undefined;
    if (group.has(diameter, "shaft", "round") || group.has(undefined, "shaft")) return false;
    const rails = group.at(diameter, "rail");
    if (rails.length > 0) {
      return (
        part?.open === false && this.report(bushing, "rail", isSure, () => railWords(bushing, rails, this.catalog))
      );
    }
    if (group.has(diameter, "pin") || group.has(undefined, "rail") || group.sizes(["shaft", "rail"], 1).length === 0)
      return false;
    return this.report(bushing, "shaft-size", isSure, () => shaftSizeWords(bushing, group, this.catalog));
  }

  private judgeShaft(shaft: Member, group: AssemblyGroup): boolean {
    const { diameter, tolerance } = shaft;
    const isSure = group.label !== undefined;
    const balls = group.at(diameter, "bushing");
    if (balls.length === 0) return false;
    if (isSoft(shaft)) {
      const [plain, shafts] = [group.at(diameter, "plain"), group.at(diameter, "shaft")];
      if (plain.length === 0) return this.report(shaft, "shaft-soft", isSure, () => softWords(shaft, balls));
      if (this.sharedSoft.has(shafts)) return false;
      this.sharedSoft.add(shafts);
      return this.report(shaft, "shaft-soft", false, () => sharedSoftWords(shafts.filter(isSoft), balls, plain));
    }
    if (!tolerance) return false;
    for (const [part, members] of this.partsOf(balls)) {
      const misfit = this.misfits(part)(tolerance);
      if (misfit)
        return this.report(shaft, "shaft-fit", isSure, () => fitWords(misfit.reason, members, misfit.recommended));
    }
    return false;
  }

  private partsOf(balls: readonly Member[]): Map<Part, Member[]> {
    let parts = this.byPart.get(balls);
    if (!parts) {
      this.byPart.set(balls, (parts = new Map()));
      for (const ball of balls) {
        if (ball.part && !parts.get(ball.part)?.push(ball)) parts.set(ball.part, [ball]);
      }
    }
    return parts;
  }

  private judgeSupport(support: Member, group: AssemblyGroup): boolean {
    // An assembly such as a frame may hold the supports for the shafts of the others.
    const holdsGuides = group.sizes(["shaft", "rail", "bushing", "plain"], 1).length > 0;
    const compared = holdsGuides ? group : this.groups().whole;
    if (compared.has(support.diameter, "shaft", "rail", "round", "bushing", "plain")) return false;
    if (group.has(undefined, "shaft") || compared.has(undefined, "shaft")) return false;
    return this.report(support, "support-size", group.label !== undefined, () =>
      supportWords(support, compared, this.catalog),
    );
  }
}

export function auditLines(eachLine: PartsList["eachLine"], catalog: Catalog): AuditOutcome {
  const audit = new Audit(catalog);
  eachLine((line) => audit.add(line));
  return audit.result();
}

/** The rows of LB.AUDIT under its header. Without a finding there is one, which says what was compared. */
export function auditRows({ findings, summary }: AuditOutcome): AuditResults[] {
  if (findings.length > 0)
    return findings.map(({ row, part, status, code, words }) => [row + 1, part, status, code, words()]);
  const { status, words } = summary();
  return [["", "", status, "", words]];
}
