import { useMemo, useState } from "react";
import { formOf, type PartForm } from "../parts/traits";
import { type FieldName, FIRST_FORM, type Form, readForm, type Reading } from "./form";
import { type Candidate, judge, rank } from "./rank";

/** The state of the Size view, which the Insert view also draws on. */
export interface Sizing extends Reading {
  readonly form: Form;
  setField(field: FieldName, text: string): void;
  /** "" for any. */
  readonly only: PartForm | "";
  setOnly(form: PartForm | ""): void;
  /** The user's own part, if any, and then the ranked ones. */
  readonly candidates: readonly Candidate[];
  readonly chosen: Candidate | undefined;
  choose(name: string): void;
}

export function useSizing(): Sizing {
  const [form, setForm] = useState(FIRST_FORM);
  const [only, setOnly] = useState<PartForm | "">("");
  const [picked, choose] = useState<string>();
  const reading = useMemo(() => readForm(form), [form]);
  const { demand } = reading;

  const candidates = useMemo(() => {
    if (!demand) return [];
    const ranked = rank(demand).filter(
      ({ part }) => part.name !== demand.own?.name && (!only || formOf(part) === only),
    );
    return demand.own ? [judge(demand.own, demand), ...ranked] : ranked;
  }, [demand, only]);

  function setField(field: FieldName, text: string): void {
    setForm((before) => ({ ...before, [field]: text }));
    if (field === "own") choose(undefined);
  }

  const chosen = candidates.find(({ part }) => part.name === picked) ?? candidates[0];
  return { ...reading, form, setField, only, setOnly, candidates, chosen, choose };
}
