import { type ReactElement, useState } from "react";
import { type ComparedPart, comparisonSteps } from "../../../axis/compare";
import type { AxisSource } from "../../../axis/read";
import type { Steps } from "../../../axis/steps";
import { BUILT_IN } from "../../../catalog";
import { Glyph } from "../../drawing/Glyph";
import { sizeText } from "../../parts/traits";
import { orUnknown } from "../../size/working";
import { Callout } from "../../ui/Callout";
import { type Option, PlainSelect } from "../../ui/Fields";
import { DerivedMark, Mark, RowFigures } from "../../ui/Marks";
import { Hint, Section } from "../../ui/Page";
import { type Choice, PickList } from "../../ui/PickList";
import { ShowAll } from "../../ui/ShowAll";
import type { UnitSystem } from "../../units";
import type { SizedDesign } from "../design/sizing";
import { resultText } from "../figures";
import { useSliced } from "../useSliced";

const SHORT_LIST = 5;
const compare = (source: AxisSource): Steps<ComparedPart[]> => comparisonSteps(source, BUILT_IN);

/** While a ranking is out of date, it keeps its place, so that the page does not jump, but shows no figure. */
function choiceOf(
  { part, verdict: { status, figures }, deflection }: ComparedPart,
  system: UnitSystem,
  outdated: boolean,
): Choice {
  const bends: [string, string][] =
    deflection === undefined ? [] : [["Defl.", part.open ? "on a rail" : resultText(deflection, "length", system, 2)]];
  const named: [string, string][] = [
    ["Life", orUnknown(figures.lifeH, "h", 3)],
    ["Safety", orUnknown(figures.safety, "", 3)],
    ...bends,
  ];
  return {
    key: part.name,
    icon: <Glyph part={part} />,
    title: (
      <>
        {part.name} {!outdated && <Mark status={status} />}
      </>
    ),
    detail: (
      <>
        {[part.lent ? `rated by ${part.ratedBy}` : part.maker, sizeText(part)].filter(Boolean).join(" · ")}{" "}
        <DerivedMark part={part} /> {part.length === undefined && <Mark>length not checked</Mark>}
      </>
    ),
    aside: <RowFigures figures={named.map(([name, value]) => [name, outdated ? "…" : value])} />,
  };
}

/** LB.COMPARE's ranking. */
export function Ranking({ sized, onPick }: { sized: SizedDesign; onPick: (part: string) => void }): ReactElement {
  const { value: compared = [], pending } = useSliced(sized.source, compare);
  const [all, setAll] = useState(false);
  const [chosenMaker, setMaker] = useState("");
  const makers = [...new Set(compared.flatMap(({ part }) => part.maker ?? []))].sort();
  const maker = makers.includes(chosenMaker) ? chosenMaker : "";
  const ranked = compared.filter(({ part }) => !maker || part.maker === maker);
  const options: Option[] = [["", "Any maker"], ...makers.map((name): Option => [name, name])];
  return (
    <Section
      title="Smallest of each series"
      aside={<PlainSelect label="Maker" options={options} value={maker} onChange={setMaker} />}
    >
      {!pending && ranked.length === 0 ? (
        <Callout intent="warning">No part of any series will do on this axis.</Callout>
      ) : (
        <Hint>
          {pending
            ? "Comparing the series…"
            : "OK first, then the thinner shaft, then the longer life. Pick one to use it."}
        </Hint>
      )}
      {ranked.length > 0 && (
        <PickList
          label="Parts for this axis"
          choices={ranked.slice(0, all ? undefined : SHORT_LIST).map((each) => choiceOf(each, sized.system, pending))}
          current={sized.axis.duty.part?.name}
          onPick={onPick}
        />
      )}
      {ranked.length > SHORT_LIST && <ShowAll count={ranked.length} all={all} onChange={setAll} />}
    </Section>
  );
}
