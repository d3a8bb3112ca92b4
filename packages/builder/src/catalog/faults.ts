import { DefinitionError } from '@mosspole/data';

/** A schema's faults. One that shows in several places is listed once. */
export class Faults {
  /** Without places if it was first noted without one, and so names its own. */
  private readonly places = new Map<string, Set<string>>();

  add(faults: readonly string[], place?: string): void {
    for (const fault of faults) {
      const known = this.places.get(fault);
      if (!known) this.places.set(fault, new Set(place ? [place] : []));
      else if (place && known.size > 0) known.add(place);
    }
  }

  throwIfAny(): void {
    if (this.places.size === 0) return;
    throw new DefinitionError(
      [...this.places].map(([fault, [first, ...more]]) => {
        const others = more.length > 2 ? [`and ${more.length} more`] : more;
        return first ? `${[first, ...others].join(', ')}: ${fault}` : fault;
      }),
    );
  }
}
