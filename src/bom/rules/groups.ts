// The lines of each assembly, sorted by the diameter on which they run, so that no rule has to search a list.
import type { Part } from "../../catalog";
import { remembering } from "../../core/remember";
import { fitsBore } from "../../sizing/rules";
import type { AssemblyName } from "../read/assemblies";
import type { Stock } from "../read/stock";

/** A line, as the audit keeps it. */
export interface Member extends Omit<Stock, "kind"> {
  readonly kind: Stock["kind"] | "bushing";
  /** Counted from 0. */
  readonly row: number;
  readonly assemblies: readonly AssemblyName[];
  /** A bushing's. */
  readonly part?: Part;
}

type Kind = Member["kind"];

const NONE: readonly Member[] = [];

/** The members of one assembly. A diameter that is not known is filed under `undefined`. */
export class AssemblyGroup {
  private readonly byKind = new Map<Kind, Map<number | undefined, Member[]>>();

  /** `spares` are the rows that name no assembly, and so may serve in this one. */
  constructor(
    readonly label?: string,
    private readonly spares?: AssemblyGroup,
  ) {}

  add(member: Member): void {
    let sizes = this.byKind.get(member.kind);
    if (!sizes) this.byKind.set(member.kind, (sizes = new Map()));
    const members = sizes.get(member.diameter);
    if (members) members.push(member);
    else sizes.set(member.diameter, [member]);
  }

  /** Its own members of that kind and diameter, or else the spare ones. */
  at(diameter: number | undefined, kind: Kind): readonly Member[] {
    return this.byKind.get(kind)?.get(diameter) ?? this.spares?.at(diameter, kind) ?? NONE;
  }

  has(diameter: number | undefined, ...kinds: Kind[]): boolean {
    return kinds.some((kind) => this.at(diameter, kind).length > 0);
  }

  /** Its own members of those kinds, in a list for each kind and known diameter. At most `limit` lists are given. */
  sizes(kinds: readonly Kind[], limit: number): Member[][] {
    const lists: Member[][] = [];
    for (const kind of kinds) {
      for (const [diameter, members] of this.byKind.get(kind) ?? []) {
        if (lists.length === limit) return lists;
        if (diameter !== undefined) lists.push(members);
      }
    }
    return lists;
  }
}

/** Makes the function that gives one number for diameters that are the same to a caliper, such as 9.5 and 9.525. */
export function diameterMerger(): (mm: number) => number {
  const seen: number[] = [];
  return remembering((mm: number) => {
    const same = seen.find((bore) => fitsBore(mm, { bore }));
    if (same === undefined) seen.push(mm);
    return same ?? mm;
  }, 10_000);
}

export class Groups {
  /** Every member. A row that names no assembly is compared with these. */
  readonly whole = new AssemblyGroup();
  private readonly spares = new AssemblyGroup();
  private readonly named = new Map<string, AssemblyGroup>();

  constructor(members: readonly Member[]) {
    for (const member of members) {
      this.whole.add(member);
      if (member.assemblies.length === 0) this.spares.add(member);
      for (const name of member.assemblies) this.groupNamed(name).add(member);
    }
  }

  of({ assemblies }: Member): AssemblyGroup[] {
    return assemblies.length === 0 ? [this.whole] : assemblies.map((name) => this.groupNamed(name));
  }

  get assemblyCount(): number {
    return this.named.size;
  }

  private groupNamed({ key, label }: AssemblyName): AssemblyGroup {
    let group = this.named.get(key);
    if (!group) this.named.set(key, (group = new AssemblyGroup(label, this.spares)));
    return group;
  }
}
