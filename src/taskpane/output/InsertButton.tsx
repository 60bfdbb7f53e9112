import { Button } from "@fluentui/react-components";
import { Add16Regular } from "@fluentui/react-icons/svg/add";
import { Copy16Regular } from "@fluentui/react-icons/svg/copy";
import type { ReactElement } from "react";
import { useOutput } from "./output";

interface Props {
  /** Follows "Insert", or "Copy" where there is no sheet. */
  noun: string;
  onClick: () => void;
  primary?: boolean;
  disabled?: boolean;
}

export function InsertButton({ noun, onClick, primary, disabled }: Props): ReactElement {
  const { sheet } = useOutput();
  return (
    <Button
      size="small"
      appearance={primary ? "primary" : "secondary"}
      icon={sheet ? <Add16Regular /> : <Copy16Regular />}
      disabled={disabled}
      onClick={onClick}
    >
      {`${sheet ? "Insert" : "Copy"} ${noun}`}
    </Button>
  );
}
