import { type ReactElement, useState } from "react";
import type { Part } from "../../catalog/part";
import { Glyph } from "../drawing/Glyph";
import { amount, capitalized } from "../format";
import { FORMS, type PartForm, sizeText } from "../parts/traits";
import { Callout } from "../ui/Callout";
import { type Option, PlainSelect } from "../ui/Fields";
import { DerivedMark, Mark, RowFigures } from "../ui/Marks";
import { Column, Columns, Hint, Page, Section } from "../ui/Page";
import { type Choice, PickList } from "../ui/PickList";
import { ShowAll } from "../ui/ShowAll";
import { DutyForm } from "./DutyForm";
import type { Demand } from "./form";
import { Outcome } from "./Outcome";
import type { Candidate } from "./rank";
import type { Sizing } from "./useSizing";
import { orUnknown } from "./working";

const SHORT_LIST = 4;
const FORM_OPTIONS: Option[] = [["", "Any form"], ...FORMS.map((form): Option => [form, capitalized(form)])];

function choiceOf({ part, verdict: { status, figures } }: Candidate, demand: Demand): Choice {
  const life = demand.conditions.targetKm ? orUnknown(figures.lifeKm, "km", 3) : orUnknown(figures.lifeH, "h", 3);
  return {
    key: part.name,
    icon: <Glyph part={part} />,
    title: (
      <>
        {part.name} <Mark status={status} />
      </>
    ),
    detail: (
      <>
        {[sizeText(part), part.maker].filter(Boolean).join(" · ")} <DerivedMark part={part} />{" "}
        {part === demand.own && <Mark>yours</Mark>}
      </>
    ),
    aside: (
      <RowFigures
        figures={[
          ["Life", life],
          ["Safety", orUnknown(figures.safety, "", 3)],
        ]}
      />
    ),
  };
}

function Ranking({ sizing, demand }: { sizing: Sizing; demand: Demand }): ReactElement {
  const { candidates, chosen, only } = sizing;
  const [all, setAll] = useState(false);
  const listed = candidates.filter((candidate, at) => all || at < SHORT_LIST || candidate === chosen);
  const { bore } = demand;
  const filter = (
    <PlainSelect
      label="Form"
      options={FORM_OPTIONS}
      value={only}
      onChange={(form) => sizing.setOnly(form as PartForm | "")}
    />
  );
  return (
    <Section title={bore ? `For a ${amount(bore, "mm")} shaft` : "Smallest of each series"} aside={filter}>
      {candidates.length === 0 && (
        <Callout intent="warning">
          {bore
            ? `No rated ${only && `${only} `}part has that bore.`
            : `No ${only && `${only} `}part in the catalog is strong enough. Share the load among more bushings, or lower the target.`}
        </Callout>
      )}
      <PickList
        label="Ranked parts"
        choices={listed.map((each) => choiceOf(each, demand))}
        current={chosen?.part.name}
        onPick={sizing.choose}
      />
      {candidates.length > SHORT_LIST && <ShowAll count={candidates.length} all={all} onChange={setAll} />}
    </Section>
  );
}

export function SizeView({ sizing, onShowPart }: { sizing: Sizing; onShowPart: (part: Part) => void }): ReactElement {
  const { demand, chosen, errors } = sizing;
  return (
    <Page>
      <Columns>
        <Column>
          <DutyForm sizing={sizing} />
          {demand ? (
            <Ranking sizing={sizing} demand={demand} />
          ) : (
            <Hint>Parts are ranked once every input can be read. {[...errors.values()][0]}</Hint>
          )}
        </Column>
        {demand && chosen && <Outcome candidate={chosen} demand={demand} onShowPart={onShowPart} />}
      </Columns>
    </Page>
  );
}
