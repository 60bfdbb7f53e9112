import { Button, makeStyles } from "@fluentui/react-components";
import { ChevronDown16Regular } from "@fluentui/react-icons/svg/chevron-down";
import { ChevronRight16Regular } from "@fluentui/react-icons/svg/chevron-right";
import { type ReactElement, useState } from "react";
import { IMPACTS } from "../../formulas/factors";
import { capitalized } from "../format";
import { FieldGrid, type Option, SelectField, TextField } from "../ui/Fields";
import { Hint, Stack } from "../ui/Page";
import { type FieldName, FIRST_FORM } from "./form";
import type { Sizing } from "./useSizing";

const CONDITION_FIELDS: FieldName[] = [
  "peak",
  "speed",
  "impact",
  "count",
  "temperature",
  "hardness",
  "fW",
  "k",
  "minSafety",
];
const IMPACT_OPTIONS = IMPACTS.map((impact): Option => [impact, capitalized(impact)]);
const COUNT_OPTIONS = ["1", "2", "3", "4", "5"].map((count): Option => [count, count]);

const useStyles = makeStyles({ toggle: { alignSelf: "flex-start", marginLeft: "-8px", fontWeight: 600 } });

export function DutyForm({ sizing: { form, errors, setField } }: { sizing: Sizing }): ReactElement {
  const styles = useStyles();
  const [open, setOpen] = useState(false);
  const given = CONDITION_FIELDS.filter((name) => form[name].trim() !== FIRST_FORM[name]).length;
  const bind = (name: FieldName) => ({ value: form[name], onChange: (text: string) => setField(name, text) });
  const text = (name: FieldName, label: string, unit?: string, placeholder?: string): ReactElement => (
    <TextField label={label} unit={unit} placeholder={placeholder} error={errors.get(name)} {...bind(name)} />
  );

  return (
    <Stack>
      <FieldGrid>
        {text("load", "Load on one bushing", "N")}
        {text("stroke", "Stroke", "mm")}
        {text("cycles", "Cycles, out and back", "/min")}
        {text("target", "Target life", "h")}
        {text("bore", "Shaft diameter", "mm", "Any")}
        {text("own", "Your part", undefined, "To compare")}
      </FieldGrid>
      <Hint>Or type a unit: 25 kgf, 10 in, 5000 km.</Hint>
      <Button
        size="small"
        appearance="subtle"
        className={styles.toggle}
        icon={open ? <ChevronDown16Regular /> : <ChevronRight16Regular />}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        {given > 0 ? `Conditions (${given} set)` : "Conditions"}
      </Button>
      {open && (
        <FieldGrid>
          {text("peak", "Peak load", "N", "The load")}
          {text("speed", "Top speed", "m/min", "The mean")}
          <SelectField label="Impact" options={IMPACT_OPTIONS} {...bind("impact")} />
          <SelectField label="Bushings on a shaft" options={COUNT_OPTIONS} {...bind("count")} />
          {text("temperature", "Temperature", "°C", "Room")}
          {text("hardness", "Shaft hardness", "HRC", "Hardened")}
          {text("fW", "Load factor fW", undefined, "From the speed")}
          {text("k", "Moment or stroke k", undefined, "1")}
          {text("minSafety", "Least static safety", undefined, "From the impact")}
        </FieldGrid>
      )}
    </Stack>
  );
}
