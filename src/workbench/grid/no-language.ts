/** Stands in for the franc-min package, with which Univer guesses a text's language in order to hyphenate it. */
export const franc = (): string => "und";
