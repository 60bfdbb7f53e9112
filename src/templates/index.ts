import type { Layout } from "../sheet/layout";
import { lifeLayout } from "./life";

export interface Template {
  /** As in `lb template NAME`. */
  readonly name: string;
  readonly title: string;
  readonly description: string;
  layout(): Layout;
}

export const templates: readonly Template[] = [
  {
    name: "life",
    title: "Bushing life",
    description: "One bushing's life and static safety, and the size needed.",
    layout: lifeLayout,
  },
];
