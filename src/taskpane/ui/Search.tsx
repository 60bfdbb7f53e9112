import { Input } from "@fluentui/react-components";
import { Search20Regular } from "@fluentui/react-icons/svg/search";
import type { KeyboardEvent, ReactElement } from "react";

interface Props {
  label: string;
  placeholder: string;
  value: string;
  onChange: (text: string) => void;
  /** Opens the best match. Without it, Enter goes into the list. */
  onEnter?: () => void;
}

/** A search box over a PickList in the same tab panel. The down arrow goes on into that list. */
export function Search({ label, placeholder, value, onChange, onEnter }: Props): ReactElement {
  function press(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.key === "Enter" && onEnter) onEnter();
    else if (event.key === "Enter" || event.key === "ArrowDown") {
      event.currentTarget.closest("[role=tabpanel]")?.querySelector<HTMLElement>("li button")?.focus();
    } else return;
    event.preventDefault();
  }
  return (
    <Input
      type="search"
      aria-label={label}
      placeholder={placeholder}
      contentBefore={<Search20Regular />}
      autoComplete="off"
      spellCheck={false}
      maxLength={200}
      value={value}
      onChange={(_, data) => onChange(data.value)}
      onKeyDown={press}
    />
  );
}
