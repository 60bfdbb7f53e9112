import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Row } from "./Page";

interface Props {
  /** How many items the whole list has. */
  count: number;
  all: boolean;
  onChange: (all: boolean) => void;
}

/** Stands under a list that is cut short, to show the whole of it and to cut it again. */
export const ShowAll = ({ count, all, onChange }: Props): ReactElement => (
  <Row>
    <Button size="small" onClick={() => onChange(!all)}>
      {all ? "Show fewer" : `Show all ${count}`}
    </Button>
  </Row>
);
