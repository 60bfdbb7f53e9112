import { Add20Regular } from "@fluentui/react-icons/svg/add";
import { Copy20Regular } from "@fluentui/react-icons/svg/copy";
import type { ReactElement } from "react";
import { templates } from "../../templates";
import { amount } from "../format";
import { InsertButton } from "../output/InsertButton";
import { useOutput } from "../output/output";
import { sizingSheet } from "../size/sizingSheet";
import type { Sizing } from "../size/useSizing";
import { Callout } from "../ui/Callout";
import { Column, Columns, Hint, Page, Row, Section } from "../ui/Page";
import { PickList } from "../ui/PickList";
import { BomSection } from "./bom/BomSection";
import { PartSection } from "./PartSection";

function SizingSection({ sizing: { chosen, demand } }: { sizing: Sizing }): ReactElement {
  const output = useOutput();
  return (
    <Section title="Your sizing">
      <Hint>
        {chosen && demand
          ? `${chosen.part.name} under ${amount(demand.load, "N")}, as in the Size view, in live formulas on a sheet of its own.`
          : "The Size view has no part to show yet."}
      </Hint>
      <Row>
        <InsertButton
          noun="sizing sheet"
          disabled={!chosen}
          onClick={() => chosen && demand && output.addSheet(sizingSheet(chosen.part, demand))}
        />
      </Row>
    </Section>
  );
}

interface Props {
  partText: string;
  onPartText: (text: string) => void;
  sizing: Sizing;
}

export function InsertView({ partText, onPartText, sizing }: Props): ReactElement {
  const output = useOutput();
  const { sheet } = output;
  const addTemplate = (key: string): void => {
    const template = templates.find(({ name }) => name === key);
    if (template) output.addSheet(template.layout());
  };
  const icon = sheet ? <Add20Regular /> : <Copy20Regular />;
  return (
    <Page>
      {!sheet && (
        <Callout intent="info">
          No workbook is connected, so these copy to the clipboard. Paste into a workbook that has LB.
        </Callout>
      )}
      <Columns>
        <Column>
          <BomSection />
          <PartSection text={partText} onText={onPartText} />
          <SizingSection sizing={sizing} />
        </Column>
        <Section title={sheet ? "Templates, each on a new sheet" : "Templates, without their formatting"}>
          <PickList
            label="Templates"
            choices={templates.map(({ name, title, description }) => ({ key: name, title, detail: description, icon }))}
            onPick={addTemplate}
          />
        </Section>
      </Columns>
    </Page>
  );
}
