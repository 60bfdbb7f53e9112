// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Method = (...args: any[]) => any;

/**
 * Replaces a method of one of Univer's services. Some of them are private, which is why Univer's version is pinned:
 * if an upgrade renames one, this fails at start-up rather than bring back the wrong values that the override mends.
 */
export function override<M extends Method>(service: object, name: string, make: (original: M) => M): void {
  const methods = service as Record<string, unknown>;
  const original = methods[name];
  if (typeof original !== "function") throw new Error(`This version of Univer has no method ${name}.`);
  methods[name] = make(original.bind(service));
}
