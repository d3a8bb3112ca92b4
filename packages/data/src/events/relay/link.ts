/** One connection to a channel on which every instance hears every frame, its own too, in order. */
export interface Link {
  /** The most characters in a frame. They are all ASCII. */
  readonly frameSize: number;
  /** Resolves once it listens. */
  open(): Promise<void>;
  send(frames: readonly string[]): Promise<void>;
  /** Cuts the connection, in whatever state it is. */
  destroy(): void;
}

export interface LinkEvents {
  onFrame(frame: string): void;
  onBreak(): void;
}

export type MakeLink = (events: LinkEvents) => Link;
