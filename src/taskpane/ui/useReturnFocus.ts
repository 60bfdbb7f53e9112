import { useLayoutEffect, useRef } from "react";

/** When what is `open` closes and takes the focus with it, gives the focus back to the control that opened it. */
export function useReturnFocus(open: boolean): void {
  const opener = useRef<Element | null>(null);
  useLayoutEffect(() => {
    if (open) opener.current = document.activeElement;
    else if (opener.current instanceof HTMLElement && document.activeElement === document.body) opener.current.focus();
  }, [open]);
}
