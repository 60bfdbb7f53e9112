import { createContext, useContext } from "react";
import { RESULT_UNITS } from "../../sizing/display";
import type { UnitSystem } from "../units";
import { oneOf, useKept } from "./useKept";

/** The system is undefined until the user chooses one. */
type UnitChoice = readonly [system: UnitSystem | undefined, choose: (system: UnitSystem) => void];

export const UnitChoiceContext = createContext<UnitChoice>([undefined, () => undefined]);

/** For the pane's root, which hands it to the views through the context. */
export const useKeptUnitChoice = (): UnitChoice =>
  useKept<UnitSystem | undefined>("units", undefined, oneOf<UnitSystem | undefined>(RESULT_UNITS));

/** Metric or inch: one choice for all views. */
export const useUnitChoice = (): UnitChoice => useContext(UnitChoiceContext);
