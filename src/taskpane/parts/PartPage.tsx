import { Button, Link, makeStyles, tokens } from "@fluentui/react-components";
import { Calculator16Regular } from "@fluentui/react-icons/svg/calculator";
import type { ReactElement } from "react";
import { adviceOn, explainDesignation, type Part } from "../../catalog";
import type { Place } from "../../sheet/sheet";
import { Drawing } from "../drawing/Drawing";
import { InsertButton } from "../output/InsertButton";
import { textInsertion } from "../output/insertion";
import { useOutput } from "../output/output";
import { Callout } from "../ui/Callout";
import { Tiles } from "../ui/Marks";
import { Column, Columns, Hint, Page, PageTitle, Paragraph, Row, Section, Stack } from "../ui/Page";
import { UnitSwitch } from "../ui/Switch";
import { Table } from "../ui/Table";
import { quantityText, unitOf, type UnitSystem } from "../units";
import { Equivalents } from "./Equivalents";
import { fieldRows, fitRows } from "./facts";
import { dataInsertion } from "./inserts";
import { creditOf, featuresOf, isUnlisted, sizeText } from "./traits";

const useStyles = makeStyles({
  subtitle: { display: "flex", alignItems: "center", justifyContent: "space-between", gap: "8px", marginTop: "-6px" },
  piece: { fontWeight: tokens.fontWeightSemibold, color: tokens.colorBrandForeground2, whiteSpace: "nowrap" },
  link: { fontSize: tokens.fontSizeBase200, overflowWrap: "anywhere" },
});

interface Props {
  part: Part;
  /** Whether the user opened it here, rather than by selecting a cell. */
  picked: boolean;
  /** The cell that opened it. */
  cell?: Place;
  system: UnitSystem;
  onSystem: (system: UnitSystem) => void;
  onOpen: (part: Part) => void;
  onBack: () => void;
  onSize: (part: Part) => void;
}

function Source({ part }: { part: Part }): ReactElement {
  const styles = useStyles();
  const links = part.links?.split(" ").filter((address) => address.startsWith("https://")) ?? [];
  return (
    <Section title="Source">
      <Paragraph>{part.source}</Paragraph>
      {links.length > 0 && (
        <Row>
          {links.map((address) => (
            <Link
              key={address}
              inline
              href={address}
              title={address}
              target="_blank"
              rel="noreferrer"
              className={styles.link}
            >
              {new URL(address).hostname.replace(/^www\./, "")}
            </Link>
          ))}
        </Row>
      )}
    </Section>
  );
}

export function PartPage({ part, picked, cell, system, onSystem, onOpen, onBack, onSize }: Props): ReactElement {
  const styles = useStyles();
  const output = useOutput();
  const rating = (value: number | undefined): string =>
    value === undefined ? "unknown" : quantityText(value, "force", system);
  const carries = part.kind === "bushing" || part.kind === "block";
  const fits = fitRows(part, system);
  const unit = unitOf("length", system);
  const advice = adviceOn(part);

  return (
    <Page onEscape={onBack}>
      <Stack>
        <PageTitle title={part.name} backLabel="Back to the search" onBack={onBack} takeFocus={picked} />
        <div className={styles.subtitle}>
          <Hint>{[sizeText(part), featuresOf(part), creditOf(part)].filter(Boolean).join(" · ")}</Hint>
          <UnitSwitch value={system} onChange={onSystem} />
        </div>
      </Stack>
      <Columns>
        <Column>
          <Stack>
            <Drawing part={part} system={system} />
            {carries && (
              <Tiles
                figures={[
                  ["Dynamic C, 50 km", rating(part.C)],
                  ["Static C0", rating(part.C0)],
                ]}
              />
            )}
            {part.origin === "derived" && (
              <Callout intent="warning">
                <span>
                  <strong>Derived rating.</strong> No source prints one for this part. It is that of{" "}
                  {part.lender ?? "a like bushing"}.
                </span>
              </Callout>
            )}
            {carries && part.C === undefined && (
              <Callout intent="warning">
                No source gives a rating for this part. Take C and C0 from its maker, and give them as numbers.
              </Callout>
            )}
            {part.kind === "plain" && <Callout intent="info">A plain bushing slides, and has no rated life.</Callout>}
            {part.note && <Callout intent={isUnlisted(part) ? "warning" : "info"}>{part.note}</Callout>}
            <Row>
              <InsertButton primary noun="name" onClick={() => output.insert(textInsertion(part.name))} />
              <InsertButton noun="data" onClick={() => output.insert(dataInsertion(part))} />
              {part.C !== undefined && (
                <Button size="small" icon={<Calculator16Regular />} onClick={() => onSize(part)}>
                  Size it
                </Button>
              )}
            </Row>
          </Stack>
          <Section title="Designation">
            <Table
              label="Designation"
              rows={explainDesignation(part).map(({ text, meaning }) => [
                <span key={text} className={styles.piece}>
                  {text.trim()}
                </span>,
                meaning,
              ])}
            />
          </Section>
          {(carries || part.kind === "plain") && (
            <Equivalents part={part} cell={cell} system={system} onOpen={onOpen} />
          )}
          {fits.length > 0 && (
            <Section title="Recommended fits">
              <Table
                label="Recommended fits"
                figures
                head={["", "Class", `Min, ${unit}`, `Max, ${unit}`]}
                rows={fits}
              />
            </Section>
          )}
          {advice.length > 0 && (
            <Section title="In use">
              {advice.map(({ topic, advice: text }) => (
                <Paragraph key={topic}>
                  <strong>{topic}.</strong> {text}
                </Paragraph>
              ))}
            </Section>
          )}
        </Column>
        <Column>
          <Section title="All data">
            <Table label="All data" figures rows={fieldRows(part, system)} />
          </Section>
          <Source part={part} />
        </Column>
      </Columns>
    </Page>
  );
}
