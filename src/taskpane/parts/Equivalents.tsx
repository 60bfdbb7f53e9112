import { Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { equivalents, type Part } from "../../catalog";
import type { Kind } from "../../core/units";
import { ratedLife } from "../../formulas/life";
import { number } from "../format";
import { InsertButton } from "../output/InsertButton";
import { formulaInsertion } from "../output/insertion";
import { useOutput } from "../output/output";
import { Hint, Row, Section } from "../ui/Page";
import { Table } from "../ui/Table";
import { quantityText, type UnitSystem } from "../units";

interface Props {
  part: Part;
  system: UnitSystem;
  onOpen: (part: Part) => void;
}

/** The part beside those that drop into its place. */
export function Equivalents({ part, system, onOpen }: Props): ReactElement {
  const output = useOutput();
  const others = equivalents(part);
  if (others.length === 0) {
    const measured = part.outer !== undefined && part.length !== undefined;
    return (
      <Section title="Drop-in equivalents">
        <Hint>
          {measured
            ? "No other rated part has this form and these dimensions."
            : "They are listed only for a bushing whose outer diameter and length are known."}
        </Hint>
      </Section>
    );
  }

  const all = [part, ...others];
  const figures = (field: "C" | "C0" | "mass", kind: Kind): string[] =>
    all.map((each) => (each[field] === undefined ? "–" : quantityText(each[field], kind, system)));
  const ratio = ({ C }: Part): string => (C && part.C ? `${number(ratedLife(C, 1) / ratedLife(part.C, 1), 3)}×` : "–");
  const names = others.map((other) => (
    <Link key={other.name} onClick={() => onOpen(other)} style={{ font: "inherit", fontWeight: 600 }}>
      {other.name}
    </Link>
  ));

  return (
    <Section title="Drop-in equivalents">
      <Table
        label="Drop-in equivalents"
        wide
        figures
        head={["", part.name, ...names]}
        rows={[
          ["Life ratio", ...all.map((each) => <strong key={each.name}>{ratio(each)}</strong>)],
          ["C", ...figures("C", "force")],
          ["C0", ...figures("C0", "force")],
          ["Rating", ...all.map(({ origin }) => origin ?? "none")],
          ["Rated by", ...all.map(({ maker }) => maker ?? "–")],
          ["Mass", ...figures("mass", "mass")],
        ]}
      />
      <Hint>Same form, bore, outer diameter and length. Compare grooves and bolt holes before you order.</Hint>
      <Row>
        <InsertButton
          noun="equivalents"
          onClick={() => output.insert(formulaInsertion("the equivalents", "EQUIVALENT", [part.name]))}
        />
      </Row>
    </Section>
  );
}
